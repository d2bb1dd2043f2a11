// A grid that keeps its views and lays out none. GNUstep's loses its columns while it has no rows.
#import <AppKit/AppKit.h>

@interface PlainGridView : NSGridView {
 @public
  NSMutableArray *plainRows, *plainColumns;
}
@end

@implementation PlainGridView
- (NSInteger)numberOfRows { return [plainRows count]; }
- (NSInteger)numberOfColumns { return [plainColumns count]; }
- (NSGridColumn *)columnAtIndex:(NSInteger)index { return [plainColumns objectAtIndex:index]; }
- (void)_refreshCells {}

- (NSGridRow *)insertRowAtIndex:(NSInteger)index withViews:(NSArray *)views {
  [plainRows insertObject:views atIndex:index];
  for (NSUInteger i = 0; i < [views count]; i++) [self addSubview:[views objectAtIndex:i]];
  return [[NSGridRow new] autorelease];
}

- (NSGridCell *)cellAtColumnIndex:(NSInteger)column rowIndex:(NSInteger)row {
  NSGridCell *cell = [[NSGridCell new] autorelease];
  [cell setContentView:[[plainRows objectAtIndex:row] objectAtIndex:column]];
  return cell;
}

- (void)dealloc {
  [plainRows release];
  [plainColumns release];
  [super dealloc];
}
@end

#pragma clang diagnostic ignored "-Wobjc-protocol-method-implementation"
@implementation NSGridView (Apple)
+ (instancetype)gridViewWithNumberOfColumns:(NSInteger)columns rows:(NSInteger)rows {
  if (rows) [NSException raise:NSGenericException format:@"the runner's grid starts with no rows"];
  PlainGridView *grid = [[[PlainGridView alloc] initWithFrame:NSZeroRect] autorelease];
  grid->plainRows = [NSMutableArray new];
  grid->plainColumns = [NSMutableArray new];
  while (columns--) [grid->plainColumns addObject:[[NSGridColumn new] autorelease]];
  return grid;
}
@end
