#include "go_asm.h"
#include "textflag.h"

#define INTEGER(n) (Frame_image+image_integers+8*n)(SP)
#define VECTOR(n) (Frame_image+image_vectors+16*n)(SP)

// The stubs are spelled in bytes because their size and their independence of
// position are part of the contract.

// The catch stub calls R13, on the stack as its own caller left it.
#define CATCH_STUB \
	BYTE $0x41; BYTE $0x5e;             /* pop %r14 */ \
	BYTE $0x41; BYTE $0xff; BYTE $0xd5; /* call *%r13 */ \
	BYTE $0x41; BYTE $0x56;             /* push %r14 */ \
	BYTE $0xc3;                         /* ret */ \
	LONG $0xcccccccc; LONG $0xcccccccc

#define THUNK \
	BYTE $0x4c; BYTE $0x8d; BYTE $0x15; LONG $(const_thunkDataDistance-7); /* lea data(%rip), %r10 */ \
	BYTE $0x41; BYTE $0xff; BYTE $0x22;                                    /* jmp *(%r10) */ \
	WORD $0xcccc; LONG $0xcccccccc

#define THUNKS_4 THUNK; THUNK; THUNK; THUNK
#define THUNKS_16 THUNKS_4; THUNKS_4; THUNKS_4; THUNKS_4
#define THUNKS_64 THUNKS_16; THUNKS_16; THUNKS_16; THUNKS_16
#define THUNKS_256 THUNKS_64; THUNKS_64; THUNKS_64; THUNKS_64

TEXT stubs<>(SB), NOSPLIT|NOFRAME, $0
	CATCH_STUB
	THUNKS_256
	THUNKS_256
	THUNKS_256
	THUNKS_256

// entry is where every thunk goes, with its thunkData in R10. It builds a
// Frame whose last word is the return address.
TEXT entry<>(SB), NOSPLIT|NOFRAME, $0
	SUBQ $(Frame__size-8), SP
	MOVQ BP, (Frame_image+image_link)(SP)
	LEAQ (Frame_image+image_link)(SP), BP

	MOVQ   DI, INTEGER(0)
	MOVQ   SI, INTEGER(1)
	MOVQ   DX, INTEGER(2)
	MOVQ   CX, INTEGER(3)
	MOVQ   R8, INTEGER(4)
	MOVQ   R9, INTEGER(5)
	MOVUPS X0, VECTOR(0)
	MOVUPS X1, VECTOR(1)
	MOVUPS X2, VECTOR(2)
	MOVUPS X3, VECTOR(3)
	MOVUPS X4, VECTOR(4)
	MOVUPS X5, VECTOR(5)
	MOVUPS X6, VECTOR(6)
	MOVUPS X7, VECTOR(7)
	MOVQ   thunkData_slot(R10), AX
	MOVQ   AX, Frame_slot(SP)

	MOVQ ·dispatchFunc(SB), DI
	MOVQ (DI), DI
	MOVQ SP, SI
	XORL CX, CX
	CALL crosscall2(SB)

	MOVQ   INTEGER(0), AX
	MOVQ   INTEGER(1), DX
	MOVUPS VECTOR(0), X0
	MOVUPS VECTOR(1), X1
	MOVUPS VECTOR(2), X2
	MOVUPS VECTOR(3), X3
	MOVQ   Frame_thrower(SP), R11
	MOVQ   Frame_thrown(SP), DI
	LEAVEQ
	TESTQ  R11, R11
	JNZ    throw
	RET

throw:
	JMP R11

GLOBL ·stubTable(SB), NOPTR, $8
DATA ·stubTable(SB)/8, $stubs<>(SB)
GLOBL ·catchStub(SB), NOPTR, $8
DATA ·catchStub(SB)/8, $stubs<>(SB)
GLOBL ·callbackEntry(SB), NOPTR, $8
DATA ·callbackEntry(SB)/8, $entry<>(SB)
