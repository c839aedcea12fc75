;; The scratch space, for a chunk of 16,384 elements. scratch.ts has the design. A kernel may read and write some way
;; past its count, so each region that can be full has room after it, or only ever gets whole rounds.
(memory (export "memory") 22)

(global $floats (export "floats") i32 (i32.const 0))
(global $doubles (export "doubles") i32 (i32.const 0x10000))
(global $scales (export "scales") i32 (i32.const 0x30000))
(global $halfTable (export "halfTable") i32 (i32.const 0x50000))
(global $byteTable (export "byteTable") i32 (i32.const 0x90000))
(global $packed (export "packed") i32 (i32.const 0x90400))
(global $lanes (export "lanes") i32 (i32.const 0xc0000))
(global $vector (export "vector") i32 (i32.const 0x150000))
