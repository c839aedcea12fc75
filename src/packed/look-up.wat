;; Replaces 8- or 16-bit codes by their entries in a table of float32 values, four a round. Unlike JavaScript, it checks
;; no bounds for each element. look-up-wasm.ts has the addresses: results at 0, codes at 0x10000, the table at 0x20000.
(module
  (memory (export "memory") 6)

  (func (export "lookUp") (param $byteCount i32) (param $width i32)
    (local $from i32) (local $to i32)

    (if (i32.eq (local.get $width) (i32.const 8))
      (then
        (loop $next
          (i32.store offset=0 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load8_u offset=0x10000 (local.get $from)) (i32.const 2))))
          (i32.store offset=4 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load8_u offset=0x10001 (local.get $from)) (i32.const 2))))
          (i32.store offset=8 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load8_u offset=0x10002 (local.get $from)) (i32.const 2))))
          (i32.store offset=12 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load8_u offset=0x10003 (local.get $from)) (i32.const 2))))
          (local.set $to (i32.add (local.get $to) (i32.const 16)))
          (local.set $from (i32.add (local.get $from) (i32.const 4)))
          (br_if $next (i32.lt_u (local.get $from) (local.get $byteCount)))))
      (else
        (loop $next
          (i32.store offset=0 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load16_u offset=0x10000 (local.get $from)) (i32.const 2))))
          (i32.store offset=4 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load16_u offset=0x10002 (local.get $from)) (i32.const 2))))
          (i32.store offset=8 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load16_u offset=0x10004 (local.get $from)) (i32.const 2))))
          (i32.store offset=12 (local.get $to)
            (i32.load offset=0x20000 (i32.shl (i32.load16_u offset=0x10006 (local.get $from)) (i32.const 2))))
          (local.set $to (i32.add (local.get $to) (i32.const 16)))
          (local.set $from (i32.add (local.get $from) (i32.const 8)))
          (br_if $next (i32.lt_u (local.get $from) (local.get $byteCount))))))))
