package tagfree.text;

/** How locales write dates (the conventions of Unicode's CLDR), as a {@link Table}. */
public final class DateData {
    /** Columns of comma-separated names. Weeks start on Sunday. */
    public static final int MONTHS = 1, SHORT_MONTHS = 2, WEEKDAYS = 3, SHORT_WEEKDAYS = 4, HALF_DAYS = 5,
        ERAS = 6;

    /** Each is the first of four columns: full, long, medium and short. A joint links a date to a time. */
    public static final int DATE_PATTERNS = 7, TIME_PATTERNS = 11, JOINTS = 15;

    /** The first row is the root locale's. */
    public static final String LOCALES = ";"
        + "|Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec|Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,"
        + "Dec|Sun,Mon,Tue,Wed,Thu,Fri,Sat|Sun,Mon,Tue,Wed,Thu,Fri,Sat|AM,PM|BCE,CE|y MMMM d, EEEE|"
        + "y MMMM d|y MMM d|y-MM-dd|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm| | | | ;"
        + "de|Januar,Februar,M\u00e4rz,April,Mai,Juni,Juli,August,September,Oktober,November,Dezember|Jan.,"
        + "Feb.,M\u00e4rz,Apr.,Mai,Juni,Juli,Aug.,Sept.,Okt.,Nov.,Dez.|Sonntag,Montag,Dienstag,Mittwoch,"
        + "Donnerstag,Freitag,Samstag|So.,Mo.,Di.,Mi.,Do.,Fr.,Sa.|AM,PM|v. Chr.,n. Chr.|EEEE, d. MMMM y|"
        + "d. MMMM y|dd.MM.y|dd.MM.yy|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm| 'um' | 'um' |, |, ;"
        + "en|January,February,March,April,May,June,July,August,September,October,November,December|Jan,"
        + "Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec|Sunday,Monday,Tuesday,Wednesday,Thursday,Friday,"
        + "Saturday|Sun,Mon,Tue,Wed,Thu,Fri,Sat|AM,PM|BC,AD|EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy|"
        + "h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a| 'at' | 'at' |, |, ;"
        + "en_GB|January,February,March,April,May,June,July,August,September,October,November,December|Jan,"
        + "Feb,Mar,Apr,May,Jun,Jul,Aug,Sept,Oct,Nov,Dec|Sunday,Monday,Tuesday,Wednesday,Thursday,Friday,"
        + "Saturday|Sun,Mon,Tue,Wed,Thu,Fri,Sat|am,pm|BC,AD|EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y|"
        + "HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm| 'at' | 'at' |, |, ;"
        + "es|enero,febrero,marzo,abril,mayo,junio,julio,agosto,septiembre,octubre,noviembre,diciembre|ene,"
        + "feb,mar,abr,may,jun,jul,ago,sept,oct,nov,dic|domingo,lunes,martes,mi\u00e9rcoles,jueves,viernes,"
        + "s\u00e1bado|dom,lun,mar,mi\u00e9,jue,vie,s\u00e1b|a.\u00a0m.,p.\u00a0m.|a. C.,d. C.|EEEE,"
        + " d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/yy|H:mm:ss (zzzz)|H:mm:ss z|H:mm:ss|H:mm|, |,"
        + " | | ;"
        + "fr|janvier,f\u00e9vrier,mars,avril,mai,juin,juillet,ao\u00fbt,septembre,octobre,novembre,"
        + "d\u00e9cembre|janv.,f\u00e9vr.,mars,avr.,mai,juin,juil.,ao\u00fbt,sept.,oct.,nov.,d\u00e9c.|"
        + "dimanche,lundi,mardi,mercredi,jeudi,vendredi,samedi|dim.,lun.,mar.,mer.,jeu.,ven.,sam.|AM,PM|"
        + "av. J.-C.,ap. J.-C.|EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|"
        + "HH:mm| '\u00e0' | '\u00e0' |, | ;"
        + "it|gennaio,febbraio,marzo,aprile,maggio,giugno,luglio,agosto,settembre,ottobre,novembre,"
        + "dicembre|gen,feb,mar,apr,mag,giu,lug,ago,set,ott,nov,dic|domenica,luned\u00ec,marted\u00ec,"
        + "mercoled\u00ec,gioved\u00ec,venerd\u00ec,sabato|dom,lun,mar,mer,gio,ven,sab|AM,PM|a.C.,d.C.|"
        + "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/yy|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm| | |, |, ;"
        + "nl|januari,februari,maart,april,mei,juni,juli,augustus,september,oktober,november,december|jan.,"
        + "feb.,mrt.,apr.,mei,jun.,jul.,aug.,sep.,okt.,nov.,dec.|zondag,maandag,dinsdag,woensdag,donderdag,"
        + "vrijdag,zaterdag|zo,ma,di,wo,do,vr,za|a.m.,p.m.|v.Chr.,n.Chr.|EEEE d MMMM y|d MMMM y|d MMM y|"
        + "dd-MM-y|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm| 'om' | 'om' | | ;"
        + "pt|janeiro,fevereiro,mar\u00e7o,abril,maio,junho,julho,agosto,setembro,outubro,novembro,"
        + "dezembro|jan.,fev.,mar.,abr.,mai.,jun.,jul.,ago.,set.,out.,nov.,dez.|domingo,segunda-feira,"
        + "ter\u00e7a-feira,quarta-feira,quinta-feira,sexta-feira,s\u00e1bado|dom.,seg.,ter.,qua.,qui.,"
        + "sex.,s\u00e1b.|AM,PM|a.C.,d.C.|EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|"
        + "dd/MM/y|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm| | | | ;";

    private DateData() {}
}
