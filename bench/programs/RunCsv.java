import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Apache Commons CSV builds a table as text, and parses it again. */
public class RunCsv {
    public static void main(String[] args) throws IOException {
        Prose prose = new Prose();
        Object[][] rows = new Object[3000][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = new Object[] {row, prose.word(), prose.sentence(), prose.below(100_000) / 100.0};
        }
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            StringBuilder text = new StringBuilder();
            try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.DEFAULT)) {
                for (Object[] row : rows) {
                    printer.printRecord(row);
                }
            }
            try (CSVParser parser = CSVParser.parse(text.toString(), CSVFormat.DEFAULT)) {
                for (CSVRecord row : parser) {
                    sum = sum * 31 + Integer.parseInt(row.get(0)) + row.get(2).hashCode();
                    sum += (int) Double.parseDouble(row.get(3));
                }
            }
        }
        System.out.println(sum);
    }
}
