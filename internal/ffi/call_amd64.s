#include "go_asm.h"
#include "textflag.h"

// Everything here is entered by the C convention, on the system stack.

#define INTEGER(n) (image_integers+8*n)(SP)
#define VECTOR(n) (image_vectors+16*n)(SP)

// In halves, because a load that spans two recent stores stalls.
#define LOAD_VECTOR(n, register) \
	MOVQ   VECTOR(n), register; \
	MOVHPS (image_vectors+16*n+8)(SP), register

// COPY copies CX bytes from SI to DI, in whole words while it can, so that the
// garbage collector never sees part of a pointer.
#define COPY(words, bytes, done) \
words: \
	CMPQ CX, $8; \
	JB   bytes; \
	MOVQ (SI), AX; \
	MOVQ AX, (DI); \
	ADDQ $8, SI; \
	ADDQ $8, DI; \
	SUBQ $8, CX; \
	JMP  words; \
bytes: \
	SUBQ $1, CX; \
	JB   done; \
	MOVB (SI)(CX*1), AX; \
	MOVB AX, (DI)(CX*1); \
	JMP  bytes

#define EXTEND(op, load, otherwise) \
	CMPL DX, $op; \
	JNE  otherwise; \
	load (SI), AX; \
	JMP  store; \
otherwise:

// int32 trampoline(call *c) returns 0, or the ticket of a caught exception.
// Its caller is the Go runtime, which expects no register to be preserved.
//
//	BX  the plan
//	R12 c, or while C runs, its distance from the top of the goroutine's stack
//	R13 the function
//	R14 taken by the catch stub
TEXT trampoline<>(SB), NOSPLIT|NOFRAME, $0
	SUBQ $8, SP
	MOVQ BP, (SP)
	MOVQ SP, BP
	MOVQ DI, R12

	// On a thread's first call, watch for its exit: see thread.go.
	MOVQ  TLS, CX
	MOVQ  0(CX)(TLS*1), SI
	TESTB $1, const_stackGuardOffset(SI)
	JNZ   watched
	ORB   $1, const_stackGuardOffset(SI)
	MOVQ  ·exitKey(SB), DI
	MOVQ  ·setSpecific(SB), AX
	CALL  AX

watched:
	MOVQ call_plan(R12), BX
	SUBQ Plan_stackSize(BX), SP
	ANDQ Plan_stackMask(BX), SP
	SUBQ $image__size, SP

	MOVQ Plan_leading(BX), AX
	MOVQ call_first(R12), CX
	MOVQ call_second(R12), DX
	MOVQ CX, (SP)(AX*1)
	MOVQ DX, 8(SP)(AX*1)

	// Skip one move, and one address, for each argument that came by value.
	MOVQ   call_byValue(R12), AX
	IMUL3Q $move__size, AX, R8
	ADDQ   Plan_arguments(BX), R8
	MOVQ   call_args(R12), R9
	SHLQ   $3, AX
	SUBQ   AX, R9
	JMP    argument

word:
	MOVQ (SI), AX

store:
	MOVQ AX, (SP)(DI*1)

nextArgument:
	ADDQ $move__size, R8

argument:
	MOVWLZX move_op(R8), DX
	CMPL    DX, $const_opEnd
	JEQ     loaded
	MOVL    move_value(R8), SI
	MOVL    move_image(R8), DI
	CMPL    DX, $const_opAddress
	JEQ     address
	MOVWLZX move_arg(R8), AX
	ADDQ    (R9)(AX*8), SI
	CMPL    DX, $const_opWord
	JEQ     word
	EXTEND(const_opUint8, MOVBQZX, notUint8)
	EXTEND(const_opInt32, MOVLQSX, notInt32)
	EXTEND(const_opUint32, MOVLQZX, notUint32)
	EXTEND(const_opUint16, MOVWQZX, notUint16)
	EXTEND(const_opInt16, MOVWQSX, notInt16)
	EXTEND(const_opInt8, MOVBQSX, notInt8)
	ADDQ    SP, DI
	MOVL    move_size(R8), CX
	COPY(argumentWords, argumentBytes, nextArgument)

address:
	LEAQ (SP)(SI*1), AX
	JMP  store

loaded:
	MOVQ    call_function(R12), R13
	MOVQ    call_key(R12), DI
	MOVQ    call_second(R12), SI
	MOVBLZX call_resolve(R12), DX
	CALL    _cgo_topofstack(SB) // clobbers only AX and CX
	SUBQ    AX, R12
	TESTL   DX, DX
	JZ      resolved
	MOVQ    ·catchStub(SB), R11
	CALL    R11
	MOVQ    AX, R13

resolved:
	MOVQ  Plan_vectors(BX), AX // a variadic callee reads AL
	TESTQ AX, AX
	JZ    integers
	LOAD_VECTOR(0, X0)
	LOAD_VECTOR(1, X1)
	LOAD_VECTOR(2, X2)
	LOAD_VECTOR(3, X3)
	LOAD_VECTOR(4, X4)
	LOAD_VECTOR(5, X5)
	LOAD_VECTOR(6, X6)
	LOAD_VECTOR(7, X7)

integers:
	MOVQ INTEGER(0), DI
	MOVQ INTEGER(1), SI
	MOVQ INTEGER(2), DX
	MOVQ INTEGER(3), CX
	MOVQ INTEGER(4), R8
	MOVQ INTEGER(5), R9
	MOVQ ·catchStub(SB), R11
	ADDQ $image__size, SP
	CALL R11
	SUBQ $image__size, SP

	MOVQ   AX, INTEGER(0)
	MOVQ   DX, INTEGER(1)
	MOVUPS X0, VECTOR(0)
	MOVUPS X1, VECTOR(1)
	MOVUPS X2, VECTOR(2)
	MOVUPS X3, VECTOR(3)

	// A callback may have moved the goroutine's stack.
	CALL  _cgo_topofstack(SB)
	MOVQ  call_result(R12)(AX*1), R9
	TESTQ R9, R9
	JZ    done
	MOVQ  Plan_results(BX), R8
	JMP   result

resultWord:
	MOVQ (SI), AX
	MOVQ AX, (DI)

nextResult:
	ADDQ $move__size, R8

result:
	MOVWLZX move_op(R8), DX
	CMPL    DX, $const_opEnd
	JEQ     done
	MOVL    move_image(R8), SI
	MOVL    move_value(R8), DI
	ADDQ    SP, SI
	ADDQ    R9, DI
	CMPL    DX, $const_opWord
	JEQ     resultWord
	CMPL    DX, $const_opBool
	JEQ     resultBool
	MOVL    move_size(R8), CX
	CMPL    CX, $4
	JEQ     resultHalf
	COPY(resultWords, resultBytes, nextResult)

resultHalf:
	MOVL (SI), AX
	MOVL AX, (DI)
	JMP  nextResult

resultBool:
	CMPB  (SI), $0
	SETNE (DI)
	JMP   nextResult

done:
	XORL AX, AX
	LEAVEQ
	RET

// int personality(int version, int actions, uint64 class, header *exception, context *c)
// claims every exception but a forced unwind. Once the frames above the catch
// stub have been cleaned up, it jumps into the trampoline's frame as longjmp
// would, reports to Go, and returns from the trampoline.
TEXT personality<>(SB), NOSPLIT|NOFRAME, $0
	MOVL  $const_handlerFound, AX
	TESTL $const_searchPhase, SI
	JNZ   answer
	MOVL  $const_continueUnwind, AX
	TESTL $const_handlerFrame, SI
	JNZ   land

answer:
	RET

land:
	SUBQ $8, SP
	MOVQ CX, BX
	MOVQ R8, DI
	MOVL $const_dwarfFramePointer, SI
	MOVQ ·unwindGetGR(SB), AX
	CALL AX
	MOVQ AX, BP
	LEAQ -landing__size(BP), SP

	MOVQ BX, landing_header(SP)
	MOVQ ·caughtFunc(SB), DI
	MOVQ (DI), DI
	MOVQ SP, SI
	XORL CX, CX
	CALL crosscall2(SB)
	MOVL landing_ticket(SP), AX
	LEAVEQ
	RET

GLOBL ·callTrampoline(SB), NOPTR, $8
DATA ·callTrampoline(SB)/8, $trampoline<>(SB)
GLOBL ·personality(SB), NOPTR, $8
DATA ·personality(SB)/8, $personality<>(SB)
