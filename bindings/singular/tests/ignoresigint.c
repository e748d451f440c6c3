/* A module that has Singular ignore SIGINT, as a program that embeds it may. Ignoring it before the
   start does not last, since Singular installs its handler regardless. */
#include <Singular/tok.h>
#include <signal.h>

int mod_init(void *functions) {
  (void)functions;
  signal(SIGINT, SIG_IGN);
  return MAX_TOK;
}
