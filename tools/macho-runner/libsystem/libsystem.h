#pragma once
#include "../runner.h"

// Darwin's number for one of Linux's signals.
int darwinSignal(int number);

// Passes on a call's result, and gives errno Darwin's number if the call failed.
long checked(long result);
