#include "textflag.h"

// void forgetG(void *unused)
TEXT forgetG<>(SB), NOSPLIT|NOFRAME, $0
	MOVQ TLS, CX
	MOVQ $0, 0(CX)(TLS*1)
	RET

GLOBL ·forgetG(SB), NOPTR, $8
DATA ·forgetG(SB)/8, $forgetG<>(SB)
