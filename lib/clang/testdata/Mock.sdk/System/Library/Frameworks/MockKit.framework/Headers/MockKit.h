#ifndef MOCKKIT_H
#define MOCKKIT_H

#import <Foundation/Foundation.h>
#import <MockKit/MKConstants.h>
#import <MockKit/MKTypes.h>
#import <MockKit/MKView.h>
#import <MockText/MockText.h>

#endif
