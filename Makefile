GEN_BIB = node dist/gen-bib.cjs
DEMO = fixtures/reviews/walking
INSTALLED = node_modules/.package-lock.json
SOURCES = $(shell find src -name '*.ts') build.config.js package.json

# Through the environment, a path with spaces or quotes reaches the command as one word.
export REVIEW BIB OUT CORPUS
NEEDS_REVIEW = @test -n "$$REVIEW" || { echo 'usage: make $@ REVIEW=review.md [BIB=library.bib] [OUT=file]' >&2; exit 2; }

.PHONY: build demo test lint accuracy bench docx md clean

build: dist/gen-bib.cjs

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts
	@touch $@

dist/gen-bib.cjs: $(INSTALLED) $(SOURCES)
	npm run --silent build

demo: build
	$(GEN_BIB) $(DEMO)/review.md $(DEMO)/library.bib -o out/review.md
	$(GEN_BIB) $(DEMO)/review.md $(DEMO)/library.bib -o out/review.docx --quiet
	@echo 'Made out/review.md and out/review.docx'

test: build
	npm test

lint: $(INSTALLED)
	npm run --silent lint

accuracy: build
	node test/accuracy/score.js "$${CORPUS:-fixtures/reviews}"

bench: build
	node test/bench/run.js $${CORPUS:+"$$CORPUS"}

docx: build
	$(NEEDS_REVIEW)
	$(GEN_BIB) "$$REVIEW" $${BIB:+"$$BIB"} -o "$${OUT:-$${REVIEW%.*}.docx}"

md: build
	$(NEEDS_REVIEW)
	$(GEN_BIB) "$$REVIEW" $${BIB:+"$$BIB"} $${OUT:+-o "$$OUT"}

clean:
	rm -rf dist out
