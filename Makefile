GEN_BIB = node dist/gen-bib.cjs
DEMO = fixtures/reviews/walking
INSTALLED = node_modules/.package-lock.json
SOURCES = $(shell find src -type f) build.config.js package.json fixtures/old-list.md

# Through the environment, a path with spaces or quotes reaches the command as one word.
export REVIEW BIB OUT CORPUS PAPER ONLY ROUNDS
NEEDS_REVIEW = @test -n "$$REVIEW" || { echo 'usage: make $@ REVIEW=review.md [BIB=library.bib] [OUT=file]' >&2; exit 2; }

.PHONY: help build demo test lint accuracy bench docx md clean

help: ## list these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-10s%s\n", $$1, $$2 }' $(MAKEFILE_LIST)

build: dist/gen-bib.cjs ## install the dependencies, and build dist/

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts
	@touch $@

dist/gen-bib.cjs: $(INSTALLED) $(SOURCES)
	npm run --silent build

demo: build ## write out/review.md and out/review.docx from a sample review
	$(GEN_BIB) $(DEMO)/review.md $(DEMO)/library.bib -o out/review.md
	$(GEN_BIB) $(DEMO)/review.md $(DEMO)/library.bib -o out/review.docx --quiet
	@echo 'Made out/review.md and out/review.docx'

test: build ## run the tests
	npm test

lint: $(INSTALLED) ## check the types, the style, the layers, and that nothing is unused
	npm run --silent lint

accuracy: build ## score against answer keys [CORPUS=DIR or FILE]
	node test/accuracy/run.js "$${CORPUS:-fixtures/reviews}"

bench: build ## measure time and memory [CORPUS=DIR] [PAPER=DIR] [ONLY=libraries,merge] [ROUNDS=5]
	node test/bench/run.js

docx: build ## export a review: REVIEW=review.md [BIB=library.bib] [OUT=file]
	$(NEEDS_REVIEW)
	$(GEN_BIB) "$$REVIEW" $${BIB:+"$$BIB"} -o "$${OUT:-$${REVIEW%.*}.docx}"

md: build ## write the list into a review, with the same variables
	$(NEEDS_REVIEW)
	$(GEN_BIB) "$$REVIEW" $${BIB:+"$$BIB"} $${OUT:+-o "$$OUT"}

clean: ## remove dist/ and out/
	rm -rf dist out
