#import <Foundation/Foundation.h>

typedef NS_ENUM(int16_t, ACMetal) { ACMetalIron = -1, ACMetalGold = 79 };

typedef struct {
  char grade;
  double kilograms;
  unsigned dents : 3, scratches : 9;
} ACSpec;

/// Ends a comment: */ and
/// //go:build ignore
extern NSString *const ACMotto;
extern const double ACGravity;
extern const int ACNeverDefined;

#define ACShelves (ACMetalGold + 1)

@class ACAnvil;

@protocol ACWatcher <NSObject>
- (void)anvil:(ACAnvil *)anvil didFall:(double)metres;
@optional
- (void)anvilDidRust:(ACAnvil *)anvil;
@end

/// Something heavy.
@interface ACAnvil : NSObject {
  NSString *_name;
  ACMetal _metal;
  id<ACWatcher> _watcher;
}
- (instancetype)initWithName:(NSString *)name metal:(ACMetal)metal;
@property (copy) NSString *name;
@property (readonly) ACMetal metal;
@property (readonly) ACSpec spec;
@property (assign) id<ACWatcher> watcher;
- (NSArray<NSString *> *)wordsIn:(NSRange)range;
- (void)drop:(double)metres;
@end

@interface NSString (ACShouting)
- (NSString *)shouted;
@end

extern int ACAdd(int a, short b);
