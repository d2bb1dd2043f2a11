#import <Foundation/Foundation.h>

// Adds a block observer and removes it, and returns how many references to it are left.
long referencesLeftToABlockObserver(void) {
  NSAutoreleasePool *pool = [NSAutoreleasePool new];
  NSNotificationCenter *center = [NSNotificationCenter defaultCenter];
  id observer = [[center addObserverForName:@"Name" object:nil queue:nil usingBlock:^(NSNotification *note){}] retain];
  [center removeObserver:observer];
  [pool release];
  long left = [observer retainCount] - 1;
  [observer release];
  return left;
}
