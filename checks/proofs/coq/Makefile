# `make` compiles every proof, `make Trees/Values.vo` one file with its imports, and `make clean`
# removes the results. The rules come from coq_makefile, which reads _CoqProject.

SOURCES := $(wildcard *.v */*.v)

all: CoqMakefile
	$(MAKE) -f CoqMakefile

%.vo: CoqMakefile FORCE
	$(MAKE) -f CoqMakefile $@

clean: CoqMakefile
	$(MAKE) -f CoqMakefile cleanall
	rm -f CoqMakefile CoqMakefile.conf

CoqMakefile: _CoqProject $(SOURCES)
	coq_makefile -f _CoqProject $(SOURCES) -o $@

.PHONY: all clean FORCE
