import { doiInUrl, findArxivId, findIsbns, isUnder, pubmedIdInUrl } from '../../record/identifiers.js';

const domains = (list: string): string[] => list.trim().split(/\s+/);

/** Publishers and repositories under a commercial domain, which would otherwise pass for companies. */
const SCHOLARLY = domains(`
  academia.edu benjamins.com biomedcentral.com bloomsbury.com bmj.com books.google.com brill.com cell.com
  cochranelibrary.com degruyter.com degruyterbrill.com ebscohost.com elgaronline.com elsevier.com emerald.com
  f1000research.com figshare.com hindawi.com igi-global.com ingentaconnect.com intechopen.com jamanetwork.com
  karger.com liebertpub.com lww.com mdpi.com nature.com nowpublishers.com openreview.net oreilly.com osf.io oup.com
  oxfordreference.com palgrave.com peerj.com politybooks.com proquest.com researchgate.net researchsquare.com
  routledge.com rowman.com sagepub.com scholar.google.com sciencedirect.com scopus.com springer.com
  springeropen.com ssrn.com tandfonline.com taylorfrancis.com thelancet.com thieme-connect.com webofscience.com
  wiley.com worldscientific.com handle.net`);

/** Code hosts, social networks, blogs and news outside the commercial domains. */
const INFORMAL = domains(`
  bitbucket.org codeberg.org sourceforge.net pypi.org wikipedia.org wordpress.org npr.org pbs.org propublica.org
  youtu.be t.me threads.net mastodon.social dev.to spiegel.de zeit.de faz.net lemonde.fr cbc.ca abc.net.au`);

const COMMERCIAL =
  /\.(?:com|io|ai|co|xyz|app|dev|biz|tech|news|blog|tv|me|shop|store|cloud|social|(?:com?)\.[a-z]{2})$/;
const OFFICIAL = /\.(?:gov|edu|int|mil|(?:gov|edu|ac)\.[a-z]{2}|europa\.eu)$/;

/** The ISBN in the address of a bookseller's or a publisher's page. */
export function isbnInUrl(url: URL): string | undefined {
  const address = `${url.pathname} ${url.search}`;
  // One number in eleven has a right check digit, so a short ISBN counts only where the address announces it.
  const [announced] = /(?:\/dp\/|\/product\/|isbn[=/:-]?|\/books?\/)[\d-]{9,16}[\dXx]/i.exec(address) ?? [];
  const long = address.match(/97[89](?:-?\d){10}/g) ?? [];
  return findIsbns([announced?.replace(/^\D+/, ''), ...long].join(' , '))[0];
}

/** Whether an address is one where scholarly or official work is published. */
export function isScholarly(url: URL): boolean {
  const host = url.hostname;
  const isIn = (list: readonly string[]): boolean => list.some((domain) => isUnder(host, domain));
  if (
    isIn(INFORMAL) ||
    /(?:^|\.)(?:github|gitlab|twitter|x|medium|substack|linkedin|facebook|reddit|youtube)\.(?:com|io)$/.test(
      host,
    )
  )
    return false;
  if (doiInUrl(url.href) ?? findArxivId(url.href) ?? pubmedIdInUrl(url.href) ?? isbnInUrl(url)) return true;
  if (isIn(SCHOLARLY) || /(?:^|\.)journals?\./.test(host)) return true;
  if (/^(?:blogs?|news)\./.test(host)) return false;
  if (OFFICIAL.test(host)) return true;
  return (
    !COMMERCIAL.test(host) &&
    !/(?:^|\.)amazon\.[a-z.]+$/.test(host) &&
    !/\/(?:blogs?|news)(?:\/|$)/.test(url.pathname)
  );
}

/** Whether a reference manager made the link, to find its own citation again. The address names no work. */
export function isManagers({ hostname, pathname }: URL): boolean {
  return (
    isUnder(hostname, 'paperpile.com') ||
    (isUnder(hostname, 'zotero.org') && pathname.startsWith('/google-docs'))
  );
}
