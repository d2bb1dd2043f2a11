#include "go_asm.h"
#include "textflag.h"

// The call trampoline preserves no register, so these are kept in the frame.
#define DISTANCE 0(RSP) // of the pooledCall from the top of the goroutine's stack
#define POOL 8(RSP)
#define TOKEN 16(RSP)
#define TICKET 24(RSP)

// A callback may have moved the goroutine's stack.
#define FIND_CALL \
	BL   _cgo_topofstack(SB); \
	MOVD DISTANCE, R1; \
	ADD  R1, R0

#define CALL_R21 \
	MOVD ·catchStub(SB), R24; \
	BL   (R24)

// int32 pooled(pooledCall *c) is entered as the call trampoline is, and returns what that does.
TEXT pooled<>(SB), NOSPLIT|NOFRAME, $0
	STP.W (R29, R30), -16(RSP)
	MOVD  RSP, R29
	SUB   $32, RSP
	MOVD  R0, R20
	MOVD  pooledCall_pool(R20), R19
	MOVD  R19, POOL
	BL    _cgo_topofstack(SB)
	SUB   R0, R20
	MOVD  R20, DISTANCE

	MOVD Pool_Push(R19), R21
	MOVD Pool_PushReceiver(R19), R0
	MOVD Pool_PushSelector(R19), R1
	CALL_R21
	MOVD R0, TOKEN

	FIND_CALL
	MOVD ·callTrampoline(SB), R1
	BL   (R1)
	MOVW R0, TICKET
	MOVD POOL, R19

	CBNZW R0, pop
	FIND_CALL
	MOVBU pooledCall_retain(R0), R1
	CBZ   R1, pop
	MOVD  call_result(R0), R0
	MOVD  (R0), R20
	CBZ   R20, pop
	MOVD  Pool_Retain(R19), R21
	MOVBU Pool_ResolvesRetain(R19), R1
	CBZ   R1, retain
	MOVD  R20, R0
	MOVD  Pool_RetainSelector(R19), R1
	CALL_R21
	MOVD  R0, R21

retain:
	MOVD R20, R0
	MOVD Pool_RetainSelector(R19), R1
	CALL_R21

pop:
	MOVD  Pool_Pop(R19), R21
	MOVD  TOKEN, R0
	MOVD  Pool_PopSelector(R19), R1
	CALL_R21
	MOVW  TICKET, R0
	MOVD  R29, RSP
	LDP.P 16(RSP), (R29, R30)
	RET

GLOBL ·pooledTrampoline(SB), NOPTR, $8
DATA ·pooledTrampoline(SB)/8, $pooled<>(SB)

TEXT ·Goroutine(SB), NOSPLIT, $0-8
	MOVD g, ret+0(FP)
	RET
