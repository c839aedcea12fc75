;; Floats or doubles to codes in lanes. Those for floats of up to 16 bits are in narrow.wat.

;; Rounds floats and clamps them from $min to $max, in lanes of four bytes. Gives whether all then lay from $low up to,
;; but not including, $end.
(func (export "toIntegers")
  (param $count i32) (param $nearest i32) (param $min f32) (param $max f32) (param $low f32) (param $end f32)
  (result i32)
  (local $at i32) (local $x v128) (local $fit v128)
  (local $mins v128) (local $maxes v128) (local $lows v128) (local $ends v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (local.set $mins (f32x4.splat (local.get $min)))
  (local.set $maxes (f32x4.splat (local.get $max)))
  (local.set $lows (f32x4.splat (local.get $low)))
  (local.set $ends (f32x4.splat (local.get $end)))
  (local.set $fit (i32x4.splat (i32.const -1)))
  (loop $next
    (local.set $x
      (f32x4.pmin (f32x4.pmax (v128.load offset=$floats (local.get $at)) (local.get $mins)) (local.get $maxes)))
    (local.set $x
      (if (result v128) (local.get $nearest) (then (f32x4.nearest (local.get $x))) (else (f32x4.trunc (local.get $x)))))
    (local.set $fit (v128.and (local.get $fit)
      (v128.and (f32x4.ge (local.get $x) (local.get $lows)) (f32x4.lt (local.get $x) (local.get $ends)))))
    (v128.store offset=$lanes (local.get $at) (i32x4.trunc_sat_f32x4_s (local.get $x)))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count))))
  (i32x4.all_true (local.get $fit)))

;; The same for doubles, in lanes of any size up to 32 bytes. Each store runs over into the lanes still to be written.
(func (export "toWideIntegers")
  (param $count i32) (param $lane i32) (param $nearest i32)
  (param $min f64) (param $max f64) (param $low f64) (param $end f64) (result i32)
  (local $from i32) (local $to i32) (local $second i32) (local $x v128) (local $high v128) (local $fit v128)
  (local $mins v128) (local $maxes v128) (local $lows v128) (local $ends v128)
  (local $words v128) (local $rounders v128) (local $wordRounders v128) (local $signs v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 3)))
  (local.set $mins (f64x2.splat (local.get $min)))
  (local.set $maxes (f64x2.splat (local.get $max)))
  (local.set $lows (f64x2.splat (local.get $low)))
  (local.set $ends (f64x2.splat (local.get $end)))
  (local.set $rounders (f64x2.splat (f64.const 0x1.8p52)))
  (local.set $wordRounders (f64x2.splat (f64.const 0x1.8p84)))
  (local.set $fit (i32x4.splat (i32.const -1)))
  (loop $next
    (local.set $x
      (f64x2.pmin (f64x2.pmax (v128.load offset=$doubles (local.get $from)) (local.get $mins)) (local.get $maxes)))
    (local.set $x
      (if (result v128) (local.get $nearest) (then (f64x2.nearest (local.get $x))) (else (f64x2.trunc (local.get $x)))))
    (local.set $fit (v128.and (local.get $fit)
      (v128.and (f64x2.ge (local.get $x) (local.get $lows)) (f64x2.lt (local.get $x) (local.get $ends)))))

    ;; No instruction makes 64-bit integers of a vector. Adding a rounder leaves an integer in the low bits of the sum:
    ;; first the nearest multiple of 2^32, then what remains.
    (local.set $high (f64x2.add (local.get $x) (local.get $wordRounders)))
    (local.set $x (f64x2.sub (local.get $x) (f64x2.sub (local.get $high) (local.get $wordRounders))))
    (local.set $words (i64x2.add (i64x2.shl (local.get $high) (i32.const 32))
      (i64x2.sub (f64x2.add (local.get $x) (local.get $rounders)) (local.get $rounders))))

    (local.set $second (i32.add (local.get $to) (local.get $lane)))
    (if (i32.gt_u (local.get $lane) (i32.const 8))
      (then
        (local.set $signs (i32x4.shr_s (local.get $words) (i32.const 31)))
        (local.set $x (i8x16.shuffle 4 5 6 7 4 5 6 7 4 5 6 7 4 5 6 7 (local.get $signs) (local.get $signs)))
        (v128.store offset=$lanes (local.get $to) (local.get $x))
        (v128.store offset=$lanes+16 (local.get $to) (local.get $x))
        (local.set $x
          (i8x16.shuffle 12 13 14 15 12 13 14 15 12 13 14 15 12 13 14 15 (local.get $signs) (local.get $signs)))
        (v128.store offset=$lanes (local.get $second) (local.get $x))
        (v128.store offset=$lanes+16 (local.get $second) (local.get $x))))
    (i64.store offset=$lanes (local.get $to) (i64x2.extract_lane 0 (local.get $words)))
    (i64.store offset=$lanes (local.get $second) (i64x2.extract_lane 1 (local.get $words)))
    (local.set $to (i32.add (local.get $second) (local.get $lane)))
    (br_if $next (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $count))))
  (i32x4.all_true (local.get $fit)))

;; Rounds floats to a 32-bit format with float32's exponent, whose low $padding bits are zero.
(func (export "toWords") (param $count i32) (param $padding i32) (param $overflow i32) (param $nan i32)
  (local $at i32) (local $x v128) (local $size v128)
  (local $magnitudeMasks v128) (local $kept v128) (local $halves v128) (local $tieBreakers v128)
  (local $overflows v128) (local $nans v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (local.set $magnitudeMasks (i32x4.splat (i32.const 0x7fffffff)))
  (local.set $kept (i32x4.splat (i32.shl (i32.const -1) (local.get $padding))))
  (local.set $halves (i32x4.shr_u (v128.not (local.get $kept)) (i32.const 1)))
  (local.set $tieBreakers (i32x4.splat (i32.ne (local.get $padding) (i32.const 0))))
  (local.set $overflows (i32x4.splat (local.get $overflow)))
  (local.set $nans (i32x4.splat (local.get $nan)))
  (loop $next
    (local.set $x (v128.load offset=$floats (local.get $at)))
    (local.set $size (v128.and (local.get $x) (local.get $magnitudeMasks)))
    (v128.store offset=$lanes (local.get $at)
      (v128.bitselect
        (local.get $nans)
        (v128.or (v128.xor (local.get $x) (local.get $size))
          (i32x4.min_u (local.get $overflows)
            (v128.and (local.get $kept)
              (i32x4.add (i32x4.add (local.get $size) (local.get $halves))
                (v128.and (i32x4.shr_u (local.get $size) (local.get $padding)) (local.get $tieBreakers))))))
        (f32x4.ne (local.get $x) (local.get $x))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count)))))

;; Doubles as they are, but no larger than $max, and with one NaN.
(func (export "toFloat64") (param $count i32) (param $max f64)
  (local $at i32) (local $x v128) (local $mins v128) (local $maxes v128) (local $nans v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 3)))
  (local.set $mins (f64x2.neg (local.tee $maxes (f64x2.splat (local.get $max)))))
  (local.set $nans (i64x2.splat (i64.const 0x7ff8000000000000)))
  (loop $next
    (local.set $x (v128.load offset=$doubles (local.get $at)))
    (v128.store offset=$lanes (local.get $at)
      (v128.bitselect
        (local.get $nans)
        (f64x2.pmin (f64x2.pmax (local.get $x) (local.get $mins)) (local.get $maxes))
        (f64x2.ne (local.get $x) (local.get $x))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count)))))

;; Rounds floats to float8_e8m0fnu, which is their own exponent, in lanes of four bytes. All ones is NaN.
(func (export "toPowers") (param $count i32) (param $saturate i32)
  (local $at i32) (local $x v128) (local $halves v128) (local $firstTies v128) (local $overflows v128)
  (local $lowest v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (local.set $halves (i32x4.splat (i32.const 0x400000)))
  ;; The value of code 0 is subnormal as a float32, so the tie above it is not where the others are.
  (local.set $firstTies (i32x4.splat (i32.const 0x5fffff)))
  (local.set $overflows (i32x4.splat (i32.sub (i32.const 255) (local.get $saturate))))
  ;; As a float, 0 or the smallest value above it.
  (local.set $lowest (i32x4.splat (i32.eqz (local.get $saturate))))
  (loop $next
    (local.set $x (v128.load offset=$floats (local.get $at)))
    (v128.store offset=$lanes (local.get $at)
      (v128.or (v128.not (f32x4.ge (local.get $x) (local.get $lowest)))
        (v128.and (i32x4.gt_s (local.get $x) (local.get $firstTies))
          (i32x4.min_u (local.get $overflows)
            (i32x4.shr_u (i32x4.add (local.get $x) (local.get $halves)) (i32.const 23))))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count)))))

;; Whether each float is not zero, in lanes of four bytes.
(func (export "toBools") (param $count i32)
  (local $at i32) (local $zeros v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (loop $next
    (v128.store offset=$lanes (local.get $at)
      (i32x4.shr_u (f32x4.ne (v128.load offset=$floats (local.get $at)) (local.get $zeros)) (i32.const 31)))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count)))))

;; Floats to doubles.
(func (export "promote") (param $count i32)
  (local $at i32)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (loop $next
    (v128.store offset=$doubles (i32.shl (local.get $at) (i32.const 1))
      (f64x2.promote_low_f32x4 (v128.load64_zero offset=$floats (local.get $at))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $count)))))

;; Doubles to floats: the nearest, or as toStickyFloats in narrow.ts gives them.
(func (export "demote") (param $count i32) (param $sticky i32)
  (local $at i32) (local $x v128) (local $near v128) (local $back v128) (local $above v128) (local $off v128)
  (local.set $count (i32.shl (local.get $count) (i32.const 2)))
  (loop $next
    (local.set $x (v128.load offset=$doubles (i32.shl (local.get $at) (i32.const 1))))
    (local.set $near (f32x4.demote_f64x2_zero (local.get $x)))
    (if (local.get $sticky)
      (then
        (local.set $back (f64x2.abs (f64x2.promote_low_f32x4 (local.get $near))))
        (local.set $x (f64x2.abs (local.get $x)))
        (local.set $above (f64x2.gt (local.get $back) (local.get $x)))
        (local.set $off (v128.or (local.get $above) (f64x2.lt (local.get $back) (local.get $x))))
        (local.set $near (v128.or
          (i32x4.add (local.get $near) (i16x8.narrow_i32x4_s (local.get $above) (local.get $above)))
          (i32x4.shr_u (i16x8.narrow_i32x4_s (local.get $off) (local.get $off)) (i32.const 31))))))
    (i64.store offset=$floats (local.get $at) (i64x2.extract_lane 0 (local.get $near)))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $count)))))
