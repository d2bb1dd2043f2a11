// objc_msgSend and its kin: keep the argument registers, look the method up, and jump to it.

#ifdef __x86_64__

// `\find(\self, \selector)` returns the method, and the receiver to give it.
.macro SEND name, self, selector, find
  .globl \name
  .type \name, @function
\name:
  .cfi_startproc
  sub $200, %rsp
  .cfi_adjust_cfa_offset 200
  .set at, 128
  .irp r, rdi, rsi, rdx, rcx, r8, r9, rax
  mov %\r, at(%rsp)
  .set at, at + 8
  .endr
  .irp n, 0, 1, 2, 3, 4, 5, 6, 7
  movups %xmm\n, 16 * \n(%rsp)
  .endr
  mov %\self, %rdi
  mov %\selector, %rsi
  call \find@PLT
  mov %rax, %r11
  mov %rdx, %r10
  .set at, 128
  .irp r, rdi, rsi, rdx, rcx, r8, r9, rax
  mov at(%rsp), %\r
  .set at, at + 8
  .endr
  .irp n, 0, 1, 2, 3, 4, 5, 6, 7
  movups 16 * \n(%rsp), %xmm\n
  .endr
  add $200, %rsp
  .cfi_adjust_cfa_offset -200
  mov %r10, %\self
  jmp *%r11
  .cfi_endproc
.endm

.text
SEND darwin_objc_msgSend, rdi, rsi, findMethod
SEND darwin_objc_msgSend_stret, rsi, rdx, findMethod
SEND darwin_objc_msgSendSuper, rdi, rsi, findSuperMethod
SEND darwin_objc_msgSendSuper_stret, rsi, rdx, findSuperMethod
SEND sendToUntagged, rdi, rsi, findUntaggedMethod

// A message to nil returns zero in every register that can hold a result.
.globl returnZero
.type returnZero, @function
returnZero:
  xor %eax, %eax
  xor %edx, %edx
  xorps %xmm0, %xmm0
  xorps %xmm1, %xmm1
  ret

#else

// `\find(x0, x1)` returns the method, and the receiver to give it.
.macro SEND name, find
  .globl \name
  .type \name, %function
\name:
  .cfi_startproc
  stp x29, x30, [sp, #-208]!
  .cfi_adjust_cfa_offset 208
  .cfi_rel_offset x29, 0
  .cfi_rel_offset x30, 8
  stp x1, x2, [sp, #16]
  stp x3, x4, [sp, #32]
  stp x5, x6, [sp, #48]
  stp x7, x8, [sp, #64]
  stp q0, q1, [sp, #80]
  stp q2, q3, [sp, #112]
  stp q4, q5, [sp, #144]
  stp q6, q7, [sp, #176]
  bl \find
  mov x16, x0
  mov x0, x1
  ldp x1, x2, [sp, #16]
  ldp x3, x4, [sp, #32]
  ldp x5, x6, [sp, #48]
  ldp x7, x8, [sp, #64]
  ldp q0, q1, [sp, #80]
  ldp q2, q3, [sp, #112]
  ldp q4, q5, [sp, #144]
  ldp q6, q7, [sp, #176]
  ldp x29, x30, [sp], #208
  .cfi_adjust_cfa_offset -208
  br x16
  .cfi_endproc
.endm

.text
SEND darwin_objc_msgSend, findMethod
SEND darwin_objc_msgSendSuper, findSuperMethod
SEND sendToUntagged, findUntaggedMethod

// A message to nil returns zero in every register that can hold a result.
.globl returnZero
.type returnZero, %function
returnZero:
  mov x0, #0
  mov x1, #0
  .irp n, 0, 1, 2, 3
  movi v\n\().2d, #0
  .endr
  ret

#endif

.section .note.GNU-stack, "", %progbits
