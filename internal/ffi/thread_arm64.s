#include "textflag.h"

// void forgetG(void *unused)
TEXT forgetG<>(SB), NOSPLIT|NOFRAME, $0
#ifndef GOOS_darwin
	// Darwin keeps g under a key, and has cleared it by now. Elsewhere the linker refuses
	// runtime.save_g, but load_g leaves the address that it read in R0 and R27.
	MOVD R30, R9
	MOVD R27, R10
	MOVD g, R11
	BL   runtime·load_g(SB)
	MOVD ZR, (R0)(R27)
	MOVD R11, g
	MOVD R10, R27
	MOVD R9, R30
#endif
	RET

GLOBL ·forgetG(SB), NOPTR, $8
DATA ·forgetG(SB)/8, $forgetG<>(SB)
