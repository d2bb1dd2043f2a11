// Package latentsemanticmapping binds Latent Semantic Mapping (LatentSemanticMapping/LatentSemanticMapping.h).
package latentsemanticmapping

//go:generate node ../../bin/objcgo.js genmod
