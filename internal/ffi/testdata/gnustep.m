#import <Foundation/Foundation.h>

int finallies;

void with_finally(void (*callback)(void)) {
  @try {
    callback();
  } @finally {
    finallies++;
  }
}

void raise_with_finally(void) {
  @try {
    [NSException raise:@"Fixture" format:@"number %d", 42];
  } @finally {
    finallies++;
  }
}

id catching(void (*callback)(void)) {
  @try {
    callback();
  } @catch (NSException *exception) {
    return exception;
  }
  return nil;
}
