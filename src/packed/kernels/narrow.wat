;; Rounds floats to a format of up to 16 bits, in lanes of one or two bytes, eight a round. narrow.ts explains the
;; constants. Gives whether any was NaN.
(func (export "narrow")
  (param $count i32) (param $lane i32)
  (param $shift i32) (param $offset i32) (param $smallestNormal i32) (param $rounder i32)
  (param $overflowCode i32) (param $nanCode i32) (param $signCode i32) (param $zeroSignCode i32) (result i32)
  (local $from i32) (local $to i32) (local $end i32)
  (local $first v128) (local $second v128) (local $signs v128) (local $code v128) (local $sum v128)
  (local $offsets v128) (local $smallestNormalCodes v128) (local $rounders v128) (local $overflowCodes v128)
  (local $signCodes v128) (local $signedAbove v128)
  (local $lastPlaces v128) (local $magnitudeMasks v128) (local $hasNan i32) (local $step i32)

  (local.set $end (i32.shl (local.get $count) (i32.const 2)))
  (local.set $step (i32.shl (local.get $lane) (i32.const 3)))
  (local.set $offsets (i32x4.splat (local.get $offset)))
  (local.set $smallestNormalCodes
    (i16x8.splat (i32.shr_u (i32.add (local.get $smallestNormal) (local.get $offset)) (local.get $shift))))
  (local.set $rounders (i32x4.splat (local.get $rounder)))
  (local.set $overflowCodes (i16x8.splat (local.get $overflowCode)))
  (local.set $signCodes (i16x8.splat (local.get $signCode)))
  (local.set $signedAbove (i16x8.splat (select (i32.const -1) (i32.const 0) (local.get $zeroSignCode))))
  (local.set $lastPlaces (i32x4.splat (i32.shl (i32.const 1) (local.get $shift))))
  (local.set $magnitudeMasks (i32x4.splat (i32.const 0x7fffffff)))

  (loop $next
    (local.set $first (v128.load offset=$floats (local.get $from)))
    (local.set $second (v128.load offset=$floats+16 (local.get $from)))

    ;; Each step packs both vectors into one of 16-bit lanes as early as it can. Packing saturates, and keeps signs.
    (local.set $signs (i16x8.shr_s (i16x8.narrow_i32x4_s (local.get $first) (local.get $second)) (i32.const 15)))
    (local.set $first (v128.and (local.get $first) (local.get $magnitudeMasks)))
    (local.set $second (v128.and (local.get $second) (local.get $magnitudeMasks)))

    ;; Round as a subnormal, up to the smallest normal code, and as a normal value. Whichever does not apply is never
    ;; the larger. Then cap the result. A comparison gives -1, so taking it away tips a tie up from an odd last place.
    (local.set $code
      (i16x8.min_u (local.get $overflowCodes)
        (i16x8.max_u
          (i16x8.min_u (local.get $smallestNormalCodes)
            (i16x8.narrow_i32x4_u
              (i32x4.sub (f32x4.add (local.get $first) (local.get $rounders)) (local.get $rounders))
              (i32x4.sub (f32x4.add (local.get $second) (local.get $rounders)) (local.get $rounders))))
          (i16x8.narrow_i32x4_u
            (i32x4.shr_s
              (i32x4.sub (i32x4.add (local.get $first) (local.get $offsets))
                (i32x4.eq (v128.and (local.get $first) (local.get $lastPlaces)) (local.get $lastPlaces)))
              (local.get $shift))
            (i32x4.shr_s
              (i32x4.sub (i32x4.add (local.get $second) (local.get $offsets))
                (i32x4.eq (v128.and (local.get $second) (local.get $lastPlaces)) (local.get $lastPlaces)))
              (local.get $shift))))))

    (local.set $code
      (v128.or (local.get $code)
        (v128.and (v128.and (local.get $signs) (local.get $signCodes))
          (i16x8.gt_s (local.get $code) (local.get $signedAbove)))))

    ;; NaN is rare, and a sum of sizes is NaN only if one of them is.
    (local.set $sum (f32x4.add (local.get $first) (local.get $second)))
    (if (v128.any_true (f32x4.ne (local.get $sum) (local.get $sum)))
      (then
        (local.set $hasNan (i32.const 1))
        (local.set $code
          (v128.bitselect (i16x8.splat (local.get $nanCode)) (local.get $code)
            (i16x8.narrow_i32x4_s
              (f32x4.ne (local.get $first) (local.get $first)) (f32x4.ne (local.get $second) (local.get $second)))))))

    ;; Sixteen bytes are stored either way; for 8-bit codes the next round overwrites the spare eight.
    (if (i32.eq (local.get $lane) (i32.const 1))
      (then (local.set $code (i8x16.narrow_i16x8_u (local.get $code) (local.get $code)))))
    (v128.store offset=$lanes (local.get $to) (local.get $code))

    (local.set $to (i32.add (local.get $to) (local.get $step)))
    (br_if $next (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 32))) (local.get $end))))
  (local.get $hasNan))
