#import <Gone/Gone.h>
