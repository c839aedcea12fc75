;; 64-bit division by the processor's own instruction. It gives what the plain path in divide.ts does.
(module
  (global $high (mut i32) (i32.const 0))

  ;; The upper half of the last result.
  (func (export "high") (result i32) (global.get $high))

  ;; The lower half of the result, for a divisor that is not zero. The mode's bits are in divide.ts.
  (func (export "divide")
    (param $high i32) (param $low i32) (param $byHigh i32) (param $byLow i32) (param $mode i32) (result i32)
    (local $a i64) (local $b i64) (local $quotient i64) (local $rest i64) (local $step i64)
    (local.set $a
      (i64.or (i64.shl (i64.extend_i32_u (local.get $high)) (i64.const 32)) (i64.extend_i32_u (local.get $low))))
    (local.set $b
      (i64.or (i64.shl (i64.extend_i32_u (local.get $byHigh)) (i64.const 32)) (i64.extend_i32_u (local.get $byLow))))
    (if (i32.and (local.get $mode) (i32.const 1))
      (then
        (local.set $step (i64.or (i64.shr_s (i64.xor (local.get $a) (local.get $b)) (i64.const 63)) (i64.const 1)))
        ;; The least value by -1 would trap, and must wrap.
        (local.set $quotient
          (if (result i64) (i64.eq (local.get $b) (i64.const -1))
            (then (i64.sub (i64.const 0) (local.get $a)))
            (else (i64.div_s (local.get $a) (local.get $b))))))
      (else
        (local.set $step (i64.const 1))
        (local.set $quotient (i64.div_u (local.get $a) (local.get $b)))))
    ;; An inexact quotient goes one step away from zero, if that is the way to round.
    (local.set $quotient
      (i64.add (local.get $quotient)
        (select (local.get $step) (i64.const 0)
          (i32.and
            (i64.ne (local.get $a) (i64.mul (local.get $quotient) (local.get $b)))
            (i32.eq (i32.wrap_i64 (local.get $step)) (i32.shr_s (local.get $mode) (i32.const 2)))))))
    (local.set $a
      (select
        (i64.sub (local.get $a) (i64.mul (local.get $quotient) (local.get $b)))
        (local.get $quotient)
        (i32.and (local.get $mode) (i32.const 2))))
    (global.set $high (i32.wrap_i64 (i64.shr_u (local.get $a) (i64.const 32))))
    (i32.wrap_i64 (local.get $a))))
