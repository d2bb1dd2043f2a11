// GNUstep's headers want this one when blocks are on, and only libobjc2 has it.
#include <Block.h>
