#import <Foundation/Foundation.h>
#import <Block.h>

@interface XYStore : NSObject
@end

@interface XYShop : XYStore
@end

static void (^pending)(id, NSError *);
static NSMutableString *history;

// One class serves as both a task and a progress; only their declarations differ.
@interface XYJob : NSObject {
@public
  void (^onResume)(void);
}
@end

@implementation XYJob
- (void)resume {
  [history appendString:@"resume "];
  onResume();
}
- (void)cancel { [history appendString:@"cancel "]; }
@end

@implementation XYStore

+ (NSInteger)revision { return 1; }
+ (NSString *)kind { return NSStringFromClass(self); }
+ (void)getVersionWithReply:(void (^)(NSInteger, BOOL))reply { reply([self revision], YES); }

- (void)answer:(NSString *)name {
  NSAutoreleasePool *pool = [NSAutoreleasePool new];
  void (^handler)(id, NSError *) = pending;
  if ([name isEqual:@"missing"]) {
    handler(nil, [NSError errorWithDomain:@"XYDomain" code:4 userInfo:nil]);
  } else {
    handler([NSURL fileURLWithPath:name isDirectory:NO], nil);
  }
  Block_release(handler);
  [pool drain];
}

- (void)load:(NSString *)name completionHandler:(void (^)(id, NSError *))handler {
  pending = Block_copy(handler);
  [NSThread detachNewThreadSelector:@selector(answer:) toTarget:self withObject:name];
}

- (void)loadOnMain:(NSString *)name completion:(void (^)(id, NSError *))handler {
  pending = Block_copy(handler);
  [self performSelectorOnMainThread:@selector(answer:) withObject:name waitUntilDone:NO];
}

- (void)hangAfter:(void (^)(void))started completion:(void (^)(id, NSError *))handler {
  pending = Block_copy(handler);
  started();
}

- (NSString *)history { return history; }

- (id)task:(void (^)(void))started answers:(BOOL)answers completion:(void (^)(int))handler {
  history = [NSMutableString new];
  XYJob *job = [[XYJob new] autorelease];
  job->onResume = Block_copy(^{ answers ? handler(7) : started(); });
  return job;
}

- (id)progress:(void (^)(void))started isNil:(BOOL)isNil completion:(void (^)(void))handler {
  history = [NSMutableString new];
  started();
  return isNil ? nil : [[XYJob new] autorelease];
}

- (BOOL)accept:(BOOL)accepts completion:(void (^)(void))handler {
  if (accepts) handler();
  return accepts;
}

- (NSInteger)requestWithCompletion:(void (^)(int))handler {
  handler(8);
  return 1;
}

- (int)send:(int)status completion:(void (^)(void))handler {
  if (status == 0) handler();
  return status;
}

@end

@implementation XYShop
+ (NSInteger)revision { return 2; }
@end

// It keeps its handler for as long as it lives, and passes itself to it.
@interface XYSurvey : NSObject {
  void (^handler)(id, int);
  int size;
}
@end

@implementation XYSurvey
- (id)initWithSize:(int)given completion:(void (^)(id, int))completion {
  if (given < 0) {
    [self release];
    return nil;
  }
  history = [NSMutableString new];
  size = given;
  handler = Block_copy(completion);
  return self;
}
- (void)start { handler(self, size); }
- (void)cancel { [history appendString:@"cancel "]; }
- (void)dealloc {
  if (handler) Block_release(handler);
  [super dealloc];
}
@end

int XYOpen(int status) { return status; }
