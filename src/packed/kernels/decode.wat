;; Codes in lanes to floats or doubles.

;; Replaces codes by their entries in a table, four a round. Unlike JavaScript, it checks no bounds for each element.
(func (export "lookUpBytes") (param $count i32)
  (local $from i32) (local $to i32)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (loop $next
    (i32.store offset=$floats (local.get $to)
      (i32.load offset=$byteTable (i32.shl (i32.load8_u offset=$lanes (local.get $from)) (i32.const 2))))
    (i32.store offset=$floats+4 (local.get $to)
      (i32.load offset=$byteTable (i32.shl (i32.load8_u offset=$lanes+1 (local.get $from)) (i32.const 2))))
    (i32.store offset=$floats+8 (local.get $to)
      (i32.load offset=$byteTable (i32.shl (i32.load8_u offset=$lanes+2 (local.get $from)) (i32.const 2))))
    (i32.store offset=$floats+12 (local.get $to)
      (i32.load offset=$byteTable (i32.shl (i32.load8_u offset=$lanes+3 (local.get $from)) (i32.const 2))))
    (local.set $from (i32.add (local.get $from) (i32.const 4)))
    (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $count)))))

(func (export "lookUpHalves") (param $count i32)
  (local $from i32) (local $to i32)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (loop $next
    (i32.store offset=$floats (local.get $to)
      (i32.load offset=$halfTable (i32.shl (i32.load16_u offset=$lanes (local.get $from)) (i32.const 2))))
    (i32.store offset=$floats+4 (local.get $to)
      (i32.load offset=$halfTable (i32.shl (i32.load16_u offset=$lanes+2 (local.get $from)) (i32.const 2))))
    (i32.store offset=$floats+8 (local.get $to)
      (i32.load offset=$halfTable (i32.shl (i32.load16_u offset=$lanes+4 (local.get $from)) (i32.const 2))))
    (i32.store offset=$floats+12 (local.get $to)
      (i32.load offset=$halfTable (i32.shl (i32.load16_u offset=$lanes+6 (local.get $from)) (i32.const 2))))
    (local.set $from (i32.add (local.get $from) (i32.const 8)))
    (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $count)))))

;; Integers in lanes of one, two or four bytes to floats. $sign is the sign bit, or 0 where there is none.
(func (export "fromIntegers") (param $count i32) (param $lane i32) (param $sign i32)
  (local $from i32) (local $to i32) (local $step i32) (local $x v128) (local $signs v128) (local $places v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (local.set $step (i32.shl (local.get $lane) (i32.const 2)))
  ;; Where each byte of four words comes from. -1 gives a zero.
  (local.set $places
    (select
      (v128.const i8x16 0 -1 -1 -1 1 -1 -1 -1 2 -1 -1 -1 3 -1 -1 -1)
      (select
        (v128.const i8x16 0 1 -1 -1 2 3 -1 -1 4 5 -1 -1 6 7 -1 -1)
        (v128.const i8x16 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
        (i32.eq (local.get $lane) (i32.const 2)))
      (i32.eq (local.get $lane) (i32.const 1))))
  (local.set $signs (i32x4.splat (local.get $sign)))
  (loop $next
    (local.set $x (i8x16.swizzle (v128.load offset=$lanes (local.get $from)) (local.get $places)))
    (local.set $from (i32.add (local.get $from) (local.get $step)))
    (v128.store offset=$floats (local.get $to)
      (if (result v128) (local.get $sign)
        (then (f32x4.convert_i32x4_s (i32x4.sub (v128.xor (local.get $x) (local.get $signs)) (local.get $signs))))
        (else (f32x4.convert_i32x4_u (local.get $x)))))
    (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $count)))))

;; Cuts lanes of 9 to 32 bytes to their low eight, in place. Gives whether all the rest was sign.
(func (export "shrinkWide") (param $count i32) (param $lane i32) (param $signed i32) (result i32)
  (local $from i32) (local $to i32) (local $x i64) (local $signMask i64) (local $signs v128)
  (local $near v128) (local $far v128) (local $places v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 3)))
  (local.set $signMask (i64.extend_i32_s (i32.sub (i32.const 0) (local.get $signed))))
  (loop $next
    (local.set $x (i64.load offset=$lanes (local.get $from)))
    (local.set $signs (i64x2.splat (i64.and (i64.shr_s (local.get $x) (i64.const 63)) (local.get $signMask))))
    (local.set $near
      (v128.or (local.get $near) (v128.xor (local.get $signs) (v128.load offset=$lanes+8 (local.get $from)))))
    (local.set $far
      (v128.or (local.get $far) (v128.xor (local.get $signs) (v128.load offset=$lanes+24 (local.get $from)))))
    (i64.store offset=$lanes (local.get $to) (local.get $x))
    (local.set $from (i32.add (local.get $from) (local.get $lane)))
    (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $count))))
  ;; Only the differences within the lane count.
  (local.set $places
    (i8x16.sub (i8x16.splat (local.get $lane)) (v128.const i8x16 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)))
  (i32.eqz (v128.any_true (v128.or
    (v128.and (local.get $near) (i8x16.gt_s (local.get $places) (i8x16.splat (i32.const 0))))
    (v128.and (local.get $far) (i8x16.gt_s (local.get $places) (i8x16.splat (i32.const 16))))))))

;; Integers in lanes of four or eight bytes to floats or doubles, each rounded once.
(func (export "fromWideIntegers")
  (param $count i32) (param $lane i32) (param $width i32) (param $signed i32) (param $toDoubles i32)
  (local $from i32) (local $to i32) (local $x i64) (local $mask i64) (local $sign i64) (local $top i64)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (local.set $mask (call $ones (local.get $width)))
  (local.set $sign
    (i64.shl (i64.extend_i32_u (local.get $signed)) (i64.extend_i32_u (i32.sub (local.get $width) (i32.const 1)))))
  ;; The bit that a signed conversion would misread.
  (local.set $top (i64.shl (i64.extend_i32_u (i32.eqz (local.get $signed))) (i64.const 63)))
  (loop $next
    (local.set $x (i64.and (i64.load offset=$lanes (local.get $from)) (local.get $mask)))
    (local.set $x (i64.sub (i64.xor (local.get $x) (local.get $sign)) (local.get $sign)))
    (if (local.get $toDoubles)
      (then
        (f64.store offset=$doubles (i32.shl (local.get $to) (i32.const 1))
          (if (result f64) (i64.eqz (i64.and (local.get $x) (local.get $top)))
            (then (f64.convert_i64_s (local.get $x)))
            (else (f64.convert_i64_u (local.get $x))))))
      (else
        (f32.store offset=$floats (local.get $to)
          (if (result f32) (i64.eqz (i64.and (local.get $x) (local.get $top)))
            (then (f32.convert_i64_s (local.get $x)))
            (else (f32.convert_i64_u (local.get $x)))))))
    (local.set $from (i32.add (local.get $from) (local.get $lane)))
    (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 4))) (local.get $count)))))
