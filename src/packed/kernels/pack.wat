;; Between lanes of 1, 2, 4 or 8 bytes and a stream of bits, for any narrower width.
;;
;; Three steps close the gaps within each 64 bits: between neighbouring bytes, then pairs of bytes, then fours. A step
;; whose halves are smaller than a lane changes nothing. What is left is one piece of under 64 bits, and the pieces are
;; joined. Unpacking runs backwards.

;; How many bits are in use in a half of that many bytes.
(func $used (param $half i32) (param $lane i32) (param $width i32) (result i32)
  (select
    (i32.shl (local.get $half) (i32.const 3))
    (i32.div_u (i32.mul (local.get $width) (local.get $half)) (local.get $lane))
    (i32.lt_u (local.get $half) (local.get $lane))))

(func $ones (param $count i32) (result i64)
  (i64.shr_u (i64.const -1) (i64.extend_i32_u (i32.sub (i32.const 64) (local.get $count)))))

;; For one step: the mask of each low half, the mask of each high half once it has moved down, and how far it moves.
(func $step (param $half i32) (param $repeat i64) (param $lane i32) (param $width i32) (result v128 v128 i32)
  (local $used i32) (local $low v128)
  (local.set $used (call $used (local.get $half) (local.get $lane) (local.get $width)))
  (local.tee $low (i64x2.splat (i64.mul (call $ones (local.get $used)) (local.get $repeat))))
  (i64x2.shl (local.get $low) (local.get $used))
  (i32.sub (i32.shl (local.get $half) (i32.const 3)) (local.get $used)))

(func (export "pack") (param $count i32) (param $lane i32) (param $width i32)
  (local $from i32) (local $end i32) (local $to i32) (local $x v128)
  (local $low1 v128) (local $high1 v128) (local $gap1 i32)
  (local $low2 v128) (local $high2 v128) (local $gap2 i32)
  (local $low4 v128) (local $high4 v128) (local $gap4 i32)
  (local $size i32) (local $piece i64) (local $word i64) (local $have i32) (local $mask i64)

  (call $step (i32.const 1) (i64.const 0x0001000100010001) (local.get $lane) (local.get $width))
  (local.set $gap1) (local.set $high1) (local.set $low1)
  (call $step (i32.const 2) (i64.const 0x100000001) (local.get $lane) (local.get $width))
  (local.set $gap2) (local.set $high2) (local.set $low2)
  (call $step (i32.const 4) (i64.const 1) (local.get $lane) (local.get $width))
  (local.set $gap4) (local.set $high4) (local.set $low4)
  (local.set $end (i32.mul (local.get $count) (local.get $lane)))

  (loop $next
    (local.set $x (v128.load offset=$lanes (local.get $from)))
    (local.set $x (v128.or (v128.and (local.get $x) (local.get $low1))
      (v128.and (i64x2.shr_u (local.get $x) (local.get $gap1)) (local.get $high1))))
    (local.set $x (v128.or (v128.and (local.get $x) (local.get $low2))
      (v128.and (i64x2.shr_u (local.get $x) (local.get $gap2)) (local.get $high2))))
    (v128.store offset=$lanes (local.get $from) (v128.or (v128.and (local.get $x) (local.get $low4))
      (v128.and (i64x2.shr_u (local.get $x) (local.get $gap4)) (local.get $high4))))
    (br_if $next (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $end))))

  (local.set $from (i32.const 0))
  (local.set $size (call $used (i32.const 8) (local.get $lane) (local.get $width)))
  (local.set $mask (call $ones (local.get $size)))
  (loop $next
    (local.set $piece (i64.and (i64.load offset=$lanes (local.get $from)) (local.get $mask)))
    (local.set $word (i64.or (local.get $word) (i64.shl (local.get $piece) (i64.extend_i32_u (local.get $have)))))
    (if (i32.ge_u (local.tee $have (i32.add (local.get $have) (local.get $size))) (i32.const 64))
      (then
        (i64.store offset=$packed (local.get $to) (local.get $word))
        (local.set $to (i32.add (local.get $to) (i32.const 8)))
        (local.set $have (i32.sub (local.get $have) (i32.const 64)))
        (local.set $word
          (i64.shr_u (local.get $piece) (i64.extend_i32_u (i32.sub (local.get $size) (local.get $have)))))))
    (br_if $next (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 8))) (local.get $end))))
  (i64.store offset=$packed (local.get $to) (local.get $word)))

(func (export "unpack") (param $count i32) (param $lane i32) (param $width i32)
  (local $to i32) (local $end i32) (local $x v128)
  (local $low1 v128) (local $high1 v128) (local $gap1 i32)
  (local $low2 v128) (local $high2 v128) (local $gap2 i32)
  (local $low4 v128) (local $high4 v128) (local $gap4 i32)
  (local $size i32) (local $bit i32) (local $at i32) (local $skipped i64) (local $piece i64)

  (local.set $end (i32.mul (local.get $count) (local.get $lane)))
  (local.set $size (call $used (i32.const 8) (local.get $lane) (local.get $width)))
  (loop $next
    (local.set $at (i32.shr_u (local.get $bit) (i32.const 3)))
    (local.set $skipped (i64.extend_i32_u (i32.and (local.get $bit) (i32.const 7))))
    (local.set $piece (i64.shr_u (i64.load offset=$packed (local.get $at)) (local.get $skipped)))
    ;; Only so long a piece can reach a ninth byte.
    (if (i32.gt_u (local.get $size) (i32.const 57))
      (then
        (local.set $piece (i64.or (local.get $piece)
          (i64.shl (i64.shr_u (i64.load offset=$packed+1 (local.get $at)) (local.get $skipped)) (i64.const 8))))))
    (i64.store offset=$lanes (local.get $to) (local.get $piece))
    (local.set $bit (i32.add (local.get $bit) (local.get $size)))
    (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end))))

  (call $step (i32.const 1) (i64.const 0x0001000100010001) (local.get $lane) (local.get $width))
  (local.set $gap1) (local.set $high1) (local.set $low1)
  (call $step (i32.const 2) (i64.const 0x100000001) (local.get $lane) (local.get $width))
  (local.set $gap2) (local.set $high2) (local.set $low2)
  (call $step (i32.const 4) (i64.const 1) (local.get $lane) (local.get $width))
  (local.set $gap4) (local.set $high4) (local.set $low4)

  (local.set $to (i32.const 0))
  (loop $next
    (local.set $x (v128.load offset=$lanes (local.get $to)))
    (local.set $x (v128.or (v128.and (local.get $x) (local.get $low4))
      (i64x2.shl (v128.and (local.get $x) (local.get $high4)) (local.get $gap4))))
    (local.set $x (v128.or (v128.and (local.get $x) (local.get $low2))
      (i64x2.shl (v128.and (local.get $x) (local.get $high2)) (local.get $gap2))))
    (v128.store offset=$lanes (local.get $to) (v128.or (v128.and (local.get $x) (local.get $low1))
      (i64x2.shl (v128.and (local.get $x) (local.get $high1)) (local.get $gap1))))
    (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

;; Cuts lanes of four bytes to their low one or two, in place.
(func (export "shrink") (param $count i32) (param $lane i32)
  (local $from i32) (local $to i32) (local $end i32) (local $x v128) (local $masks v128) (local $step i32)
  (local.set $end (i32.shl (local.get $count) (i32.const 2)))
  (local.set $step (i32.shl (local.get $lane) (i32.const 3)))
  (local.set $masks (i32x4.splat (i32.wrap_i64 (call $ones (local.get $step)))))
  (loop $next
    (local.set $x (i16x8.narrow_i32x4_u
      (v128.and (v128.load offset=$lanes (local.get $from)) (local.get $masks))
      (v128.and (v128.load offset=$lanes+16 (local.get $from)) (local.get $masks))))
    (if (i32.eq (local.get $lane) (i32.const 1))
      (then (local.set $x (i8x16.narrow_i16x8_u (local.get $x) (local.get $x)))))
    (v128.store offset=$lanes (local.get $to) (local.get $x))
    (local.set $to (i32.add (local.get $to) (local.get $step)))
    (br_if $next (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 32))) (local.get $end)))))
