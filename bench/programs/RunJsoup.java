import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** jsoup parses a page, searches and changes it, and prints it again. */
public class RunJsoup {
    static String page() {
        Prose prose = new Prose();
        StringBuilder page = new StringBuilder("<!doctype html><title>Notes</title>");
        for (int section = 0; section < 200; section++) {
            page.append("<section id=s").append(section).append("><h2>").append(prose.word()).append("</h2>");
            page.append("<p class='").append(prose.word()).append("'>").append(prose.sentence());
            page.append(" &amp; <a href=\"#s").append(prose.below(200)).append("\">more</a><ul>");
            for (int left = prose.below(6); left > 0; left--) {
                page.append("<li><em>").append(prose.word()).append("</em> ").append(prose.sentence());
            }
            page.append("</ul></section>\n");
        }
        return page.toString();
    }

    public static void main(String[] args) {
        String page = page();
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            Document document = Jsoup.parse(page);
            for (Element link : document.select("section > p a[href]")) {
                link.attr("title", link.parent().text());
            }
            sum = sum * 31 + document.outerHtml().hashCode();
        }
        System.out.println(sum);
    }
}
