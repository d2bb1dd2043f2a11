#include "go_asm.h"
#include "textflag.h"

// R9 points at the image, which is too far from RSP for a pair's offset.
#define INTEGERS(n) (image_integers+8*n)(R9)
#define VECTORS(n) (image_vectors+16*n)(R9)

// The stubs are spelled in words because their size and their independence of
// position are part of the contract.

// The catch stub calls R21, on the stack as its own caller left it.
#define CATCH_STUB \
	WORD $0xaa1e03f6; /* mov x22, x30 */ \
	WORD $0xd63f02a0; /* blr x21 */ \
	WORD $0xd65f02c0; /* ret x22 */ \
	WORD $0xd4200000

#define THUNK \
	WORD $(0x10000010|const_thunkDataDistance<<3); /* adr x16, data */ \
	WORD $0xf9400211;                              /* ldr x17, [x16] */ \
	WORD $0xd61f0220;                              /* br x17 */ \
	WORD $0xd4200000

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

// entry is where every thunk goes, with its thunkData in R16. It builds a
// Frame that ends where the stack arguments begin.
TEXT entry<>(SB), NOSPLIT|NOFRAME, $0
	// By way of R9, or the linker would charge the frame to a goroutine's nosplit allowance.
	SUB  $Frame__size, RSP, R9
	MOVD R9, RSP
	ADD  $Frame_image, R9
	STP  (R29, R30), image_link(R9)
	ADD  $image_link, R9, R29

	STP   (R0, R1), INTEGERS(0)
	STP   (R2, R3), INTEGERS(2)
	STP   (R4, R5), INTEGERS(4)
	STP   (R6, R7), INTEGERS(6)
	MOVD  R8, INTEGERS(8)
	FSTPQ (F0, F1), VECTORS(0)
	FSTPQ (F2, F3), VECTORS(2)
	FSTPQ (F4, F5), VECTORS(4)
	FSTPQ (F6, F7), VECTORS(6)
	MOVD  thunkData_slot(R16), R0
	MOVD  R0, Frame_slot(RSP)

	// The assembler reaches a global through R27, which C expects preserved.
	MOVD R27, R10
	MOVD ·dispatchFunc(SB), R0
	MOVD R10, R27
	MOVD (R0), R0
	MOVD RSP, R1
	MOVD ZR, R3
	BL   crosscall2(SB)

	ADD   $Frame_image, RSP, R9
	LDP   INTEGERS(0), (R0, R1)
	FLDPQ VECTORS(0), (F0, F1)
	FLDPQ VECTORS(2), (F2, F3)
	MOVD  Frame_thrower(RSP), R16
	MOVD  Frame_thrown(RSP), R17
	LDP   image_link(R9), (R29, R30)
	ADD   $image__size, R9, RSP
	CBNZ  R16, throw
	RET

throw:
	MOVD R17, R0
	JMP  (R16)

GLOBL ·stubTable(SB), NOPTR, $8
DATA ·stubTable(SB)/8, $stubs<>(SB)
GLOBL ·catchStub(SB), NOPTR, $8
DATA ·catchStub(SB)/8, $stubs<>(SB)
GLOBL ·callbackEntry(SB), NOPTR, $8
DATA ·callbackEntry(SB)/8, $entry<>(SB)
