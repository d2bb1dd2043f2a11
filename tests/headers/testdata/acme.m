#import <Acme/Acme.h>

NSString *const ACMotto = @"100% \"solid\"\n`always` \\";
const double ACGravity = 9.81;

int ACAdd(int a, short b) { return a + b; }

@implementation ACAnvil
@synthesize name = _name, metal = _metal, watcher = _watcher;

- (instancetype)initWithName:(NSString *)name metal:(ACMetal)metal {
  self = [super init];
  _name = [name copy];
  _metal = metal;
  return self;
}

- (ACSpec)spec {
  return (ACSpec){'A', 50.5, 5, 300};
}

- (NSArray *)wordsIn:(NSRange)range {
  return [[_name substringWithRange:range] componentsSeparatedByString:@" "];
}

- (void)drop:(double)metres {
  if ([_watcher respondsToSelector:@selector(anvilDidRust:)]) [_watcher anvilDidRust:self];
  [_watcher anvil:self didFall:metres];
}
@end

@implementation NSString (ACShouting)
- (NSString *)shouted {
  return [self uppercaseString];
}
@end
