#include "go_asm.h"
#include "textflag.h"

// Everything here is entered by the C convention, on the system stack.

#define INTEGERS(n) (image_integers+8*n)(RSP)
#define VECTORS(n) (image_vectors+16*n)(RSP)

// COPY copies R3 bytes from R1 to R2, in whole words while it can, so that the
// garbage collector never sees part of a pointer.
#define COPY(words, bytes, done) \
words: \
	CMP     $8, R3; \
	BLO     bytes; \
	MOVD.P  8(R1), R0; \
	MOVD.P  R0, 8(R2); \
	SUB     $8, R3; \
	B       words; \
bytes: \
	CBZ     R3, done; \
	MOVBU.P 1(R1), R0; \
	MOVB.P  R0, 1(R2); \
	SUB     $1, R3; \
	B       bytes

#define EXTEND(op, load, otherwise) \
	CMP  $op, R4; \
	BNE  otherwise; \
	load (R1), R0; \
	B    store; \
otherwise:

// int32 trampoline(call *c) returns 0, or the ticket of a caught exception.
// Its caller is the Go runtime, which expects no register to be preserved.
//
//	R19 the plan
//	R20 c, or while C runs, its distance from the top of the goroutine's stack
//	R21 the function
//	R22 taken by the catch stub
//	R23 the image
//	R24 the catch stub
TEXT trampoline<>(SB), NOSPLIT|NOFRAME, $0
	STP.W (R29, R30), -16(RSP)
	MOVD  RSP, R29
	MOVD  R0, R20

	// On a thread's first call, watch for its exit: see thread.go.
	MOVD const_stackGuardOffset(g), R0
	TBNZ $0, R0, watched
	ORR  $1, R0
	MOVD R0, const_stackGuardOffset(g)
	MOVD ·exitKey(SB), R0
	MOVD g, R1
	MOVD ·setSpecific(SB), R2
	BL   (R2)

watched:
	MOVD  call_plan(R20), R19
	MOVD  Plan_stackSize(R19), R0
	MOVD  Plan_stackMask(R19), R1
	SUB   R0, R29, R23
	AND   R1, R23
	SUB   $image__size, R23
	MOVD  R23, RSP

	// The first two arguments always go to R0 and R1: the result's address has R8.
	LDP call_first(R20), (R0, R1)
	STP (R0, R1), INTEGERS(0)

	// Skip one move, and one address, for each argument that came by value.
	MOVD call_byValue(R20), R0
	MOVD Plan_arguments(R19), R5
	MOVD $move__size, R1
	MADD R0, R5, R1, R5
	MOVD call_args(R20), R6
	SUB  R0<<3, R6
	B    argument

word:
	MOVD (R1), R0

store:
	MOVD R0, (R2)

nextArgument:
	ADD $move__size, R5

argument:
	MOVHU move_op(R5), R4
	CMP   $const_opEnd, R4
	BEQ   loaded
	MOVWU move_value(R5), R1
	MOVWU move_image(R5), R2
	ADD   R23, R2
	CMP   $const_opAddress, R4
	BEQ   address
	MOVHU move_arg(R5), R0
	MOVD  (R6)(R0<<3), R0
	ADD   R0, R1
	CMP   $const_opWord, R4
	BEQ   word
	EXTEND(const_opUint8, MOVBU, notUint8)
	EXTEND(const_opInt32, MOVW, notInt32)
	EXTEND(const_opUint32, MOVWU, notUint32)
	EXTEND(const_opUint16, MOVHU, notUint16)
	EXTEND(const_opInt16, MOVH, notInt16)
	EXTEND(const_opInt8, MOVB, notInt8)
	MOVWU move_size(R5), R3
	COPY(argumentWords, argumentBytes, nextArgument)

address:
	ADD R23, R1, R0
	B   store

loaded:
	BL    _cgo_topofstack(SB)
	MOVD  R0, R2
	MOVD  call_function(R20), R21
	MOVD  call_key(R20), R0
	MOVD  call_second(R20), R1
	MOVBU call_resolve(R20), R3
	SUB   R2, R20
	MOVD  ·catchStub(SB), R24
	CBZ   R3, resolved
	BL    (R24)
	MOVD  R0, R21

resolved:
	MOVD  Plan_vectors(R19), R0
	CBZ   R0, integers
	FLDPQ VECTORS(0), (F0, F1)
	FLDPQ VECTORS(2), (F2, F3)
	FLDPQ VECTORS(4), (F4, F5)
	FLDPQ VECTORS(6), (F6, F7)

integers:
	LDP  INTEGERS(0), (R0, R1)
	LDP  INTEGERS(2), (R2, R3)
	LDP  INTEGERS(4), (R4, R5)
	LDP  INTEGERS(6), (R6, R7)
	MOVD INTEGERS(8), R8
	ADD  $image__size, RSP
	BL   (R24)
	MOVD R23, RSP

	STP   (R0, R1), INTEGERS(0)
	FSTPQ (F0, F1), VECTORS(0)
	FSTPQ (F2, F3), VECTORS(2)

	// A callback may have moved the goroutine's stack.
	BL   _cgo_topofstack(SB)
	ADD  R0, R20
	MOVD call_result(R20), R6
	CBZ  R6, done
	MOVD Plan_results(R19), R5
	B    result

resultWord:
	MOVD (R1), R0
	MOVD R0, (R2)

nextResult:
	ADD $move__size, R5

result:
	MOVHU move_op(R5), R4
	CMP   $const_opEnd, R4
	BEQ   done
	MOVWU move_image(R5), R1
	MOVWU move_value(R5), R2
	ADD   R23, R1
	ADD   R6, R2
	CMP   $const_opWord, R4
	BEQ   resultWord
	CMP   $const_opBool, R4
	BEQ   resultBool
	MOVWU move_size(R5), R3
	CMP   $4, R3
	BEQ   resultHalf
	COPY(resultWords, resultBytes, nextResult)

resultHalf:
	MOVWU (R1), R0
	MOVW  R0, (R2)
	B     nextResult

resultBool:
	MOVBU (R1), R0
	CMP   $0, R0
	CSET  NE, R0
	MOVB  R0, (R2)
	B     nextResult

done:
	MOVD  ZR, R0
	MOVD  R29, RSP
	LDP.P 16(RSP), (R29, R30)
	RET

// int personality(int version, int actions, uint64 class, header *exception, context *c)
// claims every exception but a forced unwind. Once the frames above the catch
// stub have been cleaned up, it jumps into the trampoline's frame as longjmp
// would, reports to Go, and returns from the trampoline.
TEXT personality<>(SB), NOSPLIT|NOFRAME, $0
	MOVD $const_handlerFound, R0
	TSTW $const_searchPhase, R1
	BNE  answer
	MOVD $const_continueUnwind, R0
	TSTW $const_handlerFrame, R1
	BNE  land

answer:
	RET

land:
	MOVD R3, R19
	MOVD R4, R0
	MOVD $const_dwarfFramePointer, R1
	MOVD ·unwindGetGR(SB), R2
	BL   (R2)
	MOVD R0, R29
	SUB  $landing__size, R29, R1
	MOVD R1, RSP

	MOVD  R19, landing_header(R1)
	MOVD  ·caughtFunc(SB), R0
	MOVD  (R0), R0
	MOVD  ZR, R3
	BL    crosscall2(SB)
	MOVW  landing_ticket(RSP), R0
	MOVD  R29, RSP
	LDP.P 16(RSP), (R29, R30)
	RET

GLOBL ·callTrampoline(SB), NOPTR, $8
DATA ·callTrampoline(SB)/8, $trampoline<>(SB)
GLOBL ·personality(SB), NOPTR, $8
DATA ·personality(SB)/8, $personality<>(SB)
