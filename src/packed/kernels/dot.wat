;; Multiplies each row of floats, from the address $from on, by the vector, and stores its sum as a double. Gives
;; whether all the sums are finite. A row is taken sixteen at a time, in four sums that need not wait for each other;
;; then four at a time; and then one at a time.
(func (export "sumRows") (param $from i32) (param $rows i32) (param $columns i32) (result i32)
  (local $at i32) (local $to i32) (local $end i32) (local $sum f32) (local $faults f32)
  (local $a v128) (local $b v128) (local $c v128) (local $d v128)
  (local.set $end (i32.shl (local.get $columns) (i32.const 2)))
  (loop $rows
    (local.set $at (i32.const 0))
    (local.set $a (local.tee $b (local.tee $c (local.tee $d (i32x4.splat (i32.const 0))))))
    (block $done (loop $sixteens
      (br_if $done (i32.gt_u (i32.add (local.get $at) (i32.const 64)) (local.get $end)))
      (local.set $a (f32x4.add (local.get $a)
        (f32x4.mul (v128.load (local.get $from)) (v128.load offset=$vector (local.get $at)))))
      (local.set $b (f32x4.add (local.get $b)
        (f32x4.mul (v128.load offset=16 (local.get $from)) (v128.load offset=$vector+16 (local.get $at)))))
      (local.set $c (f32x4.add (local.get $c)
        (f32x4.mul (v128.load offset=32 (local.get $from)) (v128.load offset=$vector+32 (local.get $at)))))
      (local.set $d (f32x4.add (local.get $d)
        (f32x4.mul (v128.load offset=48 (local.get $from)) (v128.load offset=$vector+48 (local.get $at)))))
      (local.set $from (i32.add (local.get $from) (i32.const 64)))
      (local.set $at (i32.add (local.get $at) (i32.const 64)))
      (br $sixteens)))
    (local.set $a (f32x4.add (f32x4.add (local.get $a) (local.get $b)) (f32x4.add (local.get $c) (local.get $d))))
    (block $done (loop $fours
      (br_if $done (i32.gt_u (i32.add (local.get $at) (i32.const 16)) (local.get $end)))
      (local.set $a (f32x4.add (local.get $a)
        (f32x4.mul (v128.load (local.get $from)) (v128.load offset=$vector (local.get $at)))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br $fours)))
    (local.set $sum (f32.add
      (f32.add (f32x4.extract_lane 0 (local.get $a)) (f32x4.extract_lane 1 (local.get $a)))
      (f32.add (f32x4.extract_lane 2 (local.get $a)) (f32x4.extract_lane 3 (local.get $a)))))
    (block $done (loop $ones
      (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
      (local.set $sum
        (f32.add (local.get $sum) (f32.mul (f32.load (local.get $from)) (f32.load offset=$vector (local.get $at)))))
      (local.set $from (i32.add (local.get $from) (i32.const 4)))
      (local.set $at (i32.add (local.get $at) (i32.const 4)))
      (br $ones)))
    (f64.store offset=$doubles (local.get $to) (f64.promote_f32 (local.get $sum)))
    ;; A value less itself is 0 if it is finite, and otherwise NaN.
    (local.set $faults (f32.add (local.get $faults) (f32.sub (local.get $sum) (local.get $sum))))
    (local.set $to (i32.add (local.get $to) (i32.const 8)))
    (br_if $rows (local.tee $rows (i32.sub (local.get $rows) (i32.const 1)))))
  (f32.eq (local.get $faults) (f32.const 0)))
