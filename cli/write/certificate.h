/* Printing the answer of `certify`. */
#ifndef CLI_WRITE_CERTIFICATE_H
#define CLI_WRITE_CERTIFICATE_H

#include <toricld/certificate.h>

/* For scripts/verify. docs/certificates.md has the format. */
void cli_print_certificate(const tld_certificate *c);
/* For people, as plain text or as a proposition in LaTeX. */
void cli_print_proof(const tld_certificate *c, bool latex);

#endif
