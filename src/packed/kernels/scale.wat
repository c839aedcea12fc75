;; Work on floats in blocks: the first of $first elements, and the rest of $size. Each block is taken four at a time,
;; and then one at a time.

;; The largest size in each block, in lanes of four bytes. Gives whether all are finite. Sizes order as their bits do.
(func (export "largest") (param $count i32) (param $first i32) (param $size i32) (result i32)
  (local $at i32) (local $end i32) (local $to i32) (local $most v128) (local $overall v128) (local $masks v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (local.set $end (i32.shl (local.get $first) (i32.const 2)))
  (local.set $masks (i32x4.splat (i32.const 0x7fffffff)))
  (loop $blocks
    (local.set $end (select (local.get $end) (local.get $count) (i32.lt_u (local.get $end) (local.get $count))))
    (local.set $most (i32x4.splat (i32.const 0)))
    (block $done (loop $fours
      (br_if $done (i32.gt_u (i32.add (local.get $at) (i32.const 16)) (local.get $end)))
      (local.set $most
        (i32x4.max_u (local.get $most) (v128.and (v128.load offset=$floats (local.get $at)) (local.get $masks))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br $fours)))
    (block $done (loop $ones
      (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
      (local.set $most
        (i32x4.max_u (local.get $most) (v128.and (v128.load32_zero offset=$floats (local.get $at)) (local.get $masks))))
      (local.set $at (i32.add (local.get $at) (i32.const 4)))
      (br $ones)))
    (local.set $most (i32x4.max_u (local.get $most)
      (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $most) (local.get $most))))
    (local.set $most (i32x4.max_u (local.get $most) (i64x2.shr_u (local.get $most) (i32.const 32))))
    (local.set $overall (i32x4.max_u (local.get $overall) (local.get $most)))
    (i32.store offset=$lanes (local.get $to) (i32x4.extract_lane 0 (local.get $most)))
    (local.set $to (i32.add (local.get $to) (i32.const 4)))
    (local.set $end (i32.add (local.get $end) (i32.shl (local.get $size) (i32.const 2))))
    (br_if $blocks (i32.lt_u (local.get $at) (local.get $count))))
  (i32.lt_u (i32x4.extract_lane 0 (local.get $overall)) (i32.const 0x7f800000)))

;; Multiplies or divides each block by its scale, in place. Dividing by 0 gives 0.
(func (export "scale") (param $count i32) (param $first i32) (param $size i32) (param $divide i32)
  (local $at i32) (local $end i32) (local $from i32) (local $scale v128) (local $kept v128) (local $x v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (local.set $end (i32.shl (local.get $first) (i32.const 2)))
  (loop $blocks
    (local.set $end (select (local.get $end) (local.get $count) (i32.lt_u (local.get $end) (local.get $count))))
    (local.set $scale (f32x4.splat (f32.demote_f64 (f64.load offset=$scales (local.get $from)))))
    (local.set $kept (f32x4.ne (local.get $scale) (i32x4.splat (i32.const 0))))
    (block $done (loop $fours
      (br_if $done (i32.gt_u (i32.add (local.get $at) (i32.const 16)) (local.get $end)))
      (local.set $x (v128.load offset=$floats (local.get $at)))
      (v128.store offset=$floats (local.get $at)
        (if (result v128) (local.get $divide)
          (then (v128.and (f32x4.div (local.get $x) (local.get $scale)) (local.get $kept)))
          (else (f32x4.mul (local.get $x) (local.get $scale)))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br $fours)))
    (block $done (loop $ones
      (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
      (local.set $x (v128.load32_zero offset=$floats (local.get $at)))
      (i32.store offset=$floats (local.get $at)
        (i32x4.extract_lane 0
          (if (result v128) (local.get $divide)
            (then (v128.and (f32x4.div (local.get $x) (local.get $scale)) (local.get $kept)))
            (else (f32x4.mul (local.get $x) (local.get $scale))))))
      (local.set $at (i32.add (local.get $at) (i32.const 4)))
      (br $ones)))
    (local.set $from (i32.add (local.get $from) (i32.const 8)))
    (local.set $end (i32.add (local.get $end) (i32.shl (local.get $size) (i32.const 2))))
    (br_if $blocks (i32.lt_u (local.get $at) (local.get $count)))))
