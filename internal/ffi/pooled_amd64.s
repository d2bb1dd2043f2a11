#include "go_asm.h"
#include "textflag.h"

// The call trampoline preserves no register, so these are kept in the frame.
#define DISTANCE 0(SP) // of the pooledCall from the top of the goroutine's stack
#define POOL 8(SP)
#define TOKEN 16(SP)
#define TICKET 24(SP)

// A callback may have moved the goroutine's stack.
#define FIND_CALL \
	CALL _cgo_topofstack(SB); \
	ADDQ DISTANCE, AX

#define CALL_R13 \
	MOVQ ·catchStub(SB), R11; \
	CALL R11

// int32 pooled(pooledCall *c) is entered as the call trampoline is, and returns what that does.
TEXT pooled<>(SB), NOSPLIT|NOFRAME, $0
	SUBQ $8, SP
	MOVQ BP, (SP)
	MOVQ SP, BP
	SUBQ $32, SP
	MOVQ pooledCall_pool(DI), BX
	MOVQ BX, POOL
	CALL _cgo_topofstack(SB)
	SUBQ AX, DI
	MOVQ DI, DISTANCE

	MOVQ Pool_Push(BX), R13
	MOVQ Pool_PushReceiver(BX), DI
	MOVQ Pool_PushSelector(BX), SI
	CALL_R13
	MOVQ AX, TOKEN

	FIND_CALL
	MOVQ AX, DI
	MOVQ ·callTrampoline(SB), AX
	CALL AX
	MOVL AX, TICKET
	MOVQ POOL, BX

	TESTL AX, AX
	JNZ   pop
	FIND_CALL
	CMPB  pooledCall_retain(AX), $0
	JEQ   pop
	MOVQ  call_result(AX), AX
	MOVQ  (AX), R12
	TESTQ R12, R12
	JZ    pop
	MOVQ  Pool_Retain(BX), R13
	CMPB  Pool_ResolvesRetain(BX), $0
	JEQ   retain
	MOVQ  R12, DI
	MOVQ  Pool_RetainSelector(BX), SI
	CALL_R13
	MOVQ  AX, R13

retain:
	MOVQ R12, DI
	MOVQ Pool_RetainSelector(BX), SI
	CALL_R13

pop:
	MOVQ Pool_Pop(BX), R13
	MOVQ TOKEN, DI
	MOVQ Pool_PopSelector(BX), SI
	CALL_R13
	MOVL TICKET, AX
	LEAVEQ
	RET

GLOBL ·pooledTrampoline(SB), NOPTR, $8
DATA ·pooledTrampoline(SB)/8, $pooled<>(SB)

TEXT ·Goroutine(SB), NOSPLIT, $0-8
	MOVQ (TLS), AX
	MOVQ AX, ret+0(FP)
	RET
