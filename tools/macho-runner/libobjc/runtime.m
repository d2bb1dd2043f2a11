// Messages, classes, and the start of it all.
#include "libobjc.h"

// What send.S jumps to, and with what as self.
struct target { IMP method; id receiver; };

void returnZero(void);

struct target findMethod(id receiver, SEL selector) {
  if (!receiver) return (struct target){(IMP)returnZero, nil};
  IMP method = taggingMethod(receiver, selector) ?: variadicMethod(selector) ?: objc_msg_lookup(receiver, selector);
  return (struct target){method, receiver};
}

struct target findSuperMethod(struct objc_super *message, SEL selector) {
  return (struct target){objc_msg_lookup_super(message, selector), message->self};
}

struct target findUntaggedMethod(id tagged, SEL selector) {
  id object = untagged(tagged);
  return (struct target){objc_msg_lookup(object, selector), object};
}

Class DARWIN(object_getClass)(id object) { return object_getClass(untagged(object)); }

// GCC's would leave out the header where GNUstep counts references.
id DARWIN(class_createInstance)(Class class, size_t extra) { return class ? NSAllocateObject(class, extra, NULL) : nil; }

// GCC's refuses a protocol that was mentioned and never registered. The name follows the isa.
const char *DARWIN(protocol_getName)(const char **protocol) { return protocol[1]; }

IMP replaceMethod(Class class, SEL selector, void *method) {
  IMP old = method_setImplementation(class_getInstanceMethod(class, selector), method);
  // GCC's runtime leaves the old one in the dispatch tables of subclasses that are in use.
  // Adding a method makes it build them again.
  char name[64];
  snprintf(name, sizeof name, "original_%s", sel_getName(selector));
  class_addMethod(class, sel_registerName(name), old, "v@:");
  return old;
}

void startObjC(int argc, char **argv, char **environment) {
  // While GCC's runtime counts one thread, it frees dispatch tables that another may be reading.
  objc_thread_add();
  NSAutoreleasePool *pool = [NSAutoreleasePool new];
  // GNUstep has read the runner's own arguments, and would open the program as a document.
  GSInitializeProcess(argc, argv, environment);
  // This is how GNUstep learns which thread is the main one.
  [NSRunLoop currentRunLoop];
  // GCC's runtime lets other threads use a mutable subclass while its cluster is still being initialised.
  const char *clusters[] = {"NSString", "NSArray", "NSDictionary", "NSSet", "NSData", "NSValue", "NSNumber", "NSDate"};
  for (size_t i = 0; i < COUNT(clusters); i++) [objc_getClass(clusters[i]) class];
  startLifetimes();
  startPools();
  startBlocks();
  startQueues();
  startTagging();
  startVariadics();
  [pool release];
}
