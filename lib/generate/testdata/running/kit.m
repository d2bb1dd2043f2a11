#import <Foundation/Foundation.h>
#import <Block.h>

@interface XYStore : NSObject
@end

@interface XYShop : XYStore
@end

static void (^pending)(id, NSError *);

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

@end

@implementation XYShop
+ (NSInteger)revision { return 2; }
@end

int XYOpen(int status) { return status; }
