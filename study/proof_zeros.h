/* The paragraphs of a proof on the index set of the paper's algorithm, and on its zero bound. */
#ifndef TLD_STUDY_PROOF_ZEROS_H
#define TLD_STUDY_PROOF_ZEROS_H

#include <toricld/certificate.h>

#include "study/prose.h"

void tld_say_index_set(tld_prose *p, const tld_certificate *c);

#endif
