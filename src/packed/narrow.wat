;; Rounds float32 values to an 8- or 16-bit float format. narrow.ts explains the constants, and has the same
;; arithmetic in plain JavaScript. The floats start at address 0, and their codes replace them from there.
(module
  (memory (export "memory") 1)

  (func (export "narrow")
    (param $count i32) (param $width i32)
    (param $shift i32) (param $offset i32) (param $smallestNormal i32) (param $rounder i32)
    (param $overflowCode i32) (param $nanCode i32) (param $signCode i32) (param $zeroSignCode i32)
    (local $from i32) (local $to i32) (local $end i32)
    (local $words v128) (local $magnitude v128) (local $code v128)
    (local $offsets v128) (local $smallestNormals v128) (local $rounders v128) (local $overflowCodes v128)
    (local $nanCodes v128) (local $signCodes v128) (local $zeroSignCodes v128)
    (local $ones v128) (local $infinities v128) (local $magnitudeMasks v128)

    (local.set $end (i32.shl (local.get $count) (i32.const 2)))
    (local.set $offsets (i32x4.splat (local.get $offset)))
    (local.set $smallestNormals (i32x4.splat (local.get $smallestNormal)))
    (local.set $rounders (i32x4.splat (local.get $rounder)))
    (local.set $overflowCodes (i32x4.splat (local.get $overflowCode)))
    (local.set $nanCodes (i32x4.splat (local.get $nanCode)))
    (local.set $signCodes (i32x4.splat (local.get $signCode)))
    (local.set $zeroSignCodes (i32x4.splat (local.get $zeroSignCode)))
    (local.set $ones (i32x4.splat (i32.const 1)))
    (local.set $infinities (i32x4.splat (i32.const 0x7f800000)))
    (local.set $magnitudeMasks (i32x4.splat (i32.const 0x7fffffff)))

    (loop $next
      (local.set $words (v128.load (local.get $from)))
      (local.set $magnitude (v128.and (local.get $words) (local.get $magnitudeMasks)))

      ;; Round as a subnormal and as a normal value, keep the one that applies, and cap it.
      (local.set $code
        (i32x4.min_u (local.get $overflowCodes)
          (v128.bitselect
            (i32x4.sub (f32x4.add (local.get $magnitude) (local.get $rounders)) (local.get $rounders))
            (i32x4.shr_u
              (i32x4.add
                (i32x4.add (local.get $magnitude) (local.get $offsets))
                (v128.and (i32x4.shr_u (local.get $magnitude) (local.get $shift)) (local.get $ones)))
              (local.get $shift))
            (i32x4.lt_s (local.get $magnitude) (local.get $smallestNormals)))))

      ;; Add the sign, then put NaN in its places.
      (local.set $code
        (v128.bitselect
          (local.get $nanCodes)
          (v128.or (local.get $code)
            (v128.and
              (i32x4.shr_s (local.get $words) (i32.const 31))
              (v128.or (local.get $zeroSignCodes)
                (v128.and (local.get $signCodes) (i32x4.gt_s (local.get $code) (v128.const i32x4 0 0 0 0))))))
          (i32x4.gt_s (local.get $magnitude) (local.get $infinities))))

      ;; Eight bytes are stored either way; for 8-bit codes the next round overwrites the spare four.
      (local.set $code (i16x8.narrow_i32x4_u (local.get $code) (local.get $code)))
      (if (i32.eq (local.get $width) (i32.const 8))
        (then (local.set $code (i8x16.narrow_i16x8_u (local.get $code) (local.get $code)))))
      (v128.store64_lane 0 (local.get $to) (local.get $code))

      (local.set $to (i32.add (local.get $to) (i32.shr_u (local.get $width) (i32.const 1))))
      (br_if $next (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $end))))))
