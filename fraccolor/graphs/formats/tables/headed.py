"""The words by which a column is known, as patterns for one folded word of its heading."""

START = (
    r"start\w*|dtstart|begin\w*|from|von|anfang|debut|inicio|inizio|dalle|desde|aanvang|od"
    r"|начало|開始\w*|开始\w*|시작\w*"
)
END = (
    r"end(s|ed|e|time|date|at)?|dtend|finish\w*|stop|to|until|till|bis|fin|fine|alle|fim|termino"
    r"|hasta|eind\w*|slut|do|конец|окончание|終了\w*|结束\w*|종료\w*"
)
TIME = (
    r"(start|end)?times?|hours?|hora(rios?)?|heures?|(uhr)?zeit|orario|ora|period|when|slot|meets"
)
PLAINLY_DAY = r"(week)?days?|dow|wochentage?|jours?|giorn[oi]|dias?|dag|dzien|день|曜日|星期|요일"
DAY = rf"{PLAINLY_DAY}|tage?"  # which is an English word too
DATE = r"(start|end)?dates?|datum|fechas?|data"
LONGITUDE = "lon|lng|long|longitud(e|ine)?|lange(ngrad)?|долгота|経度|经度"
LATITUDE = "lat|latitud(e|ine)?|breite(ngrad)?|широта|緯度|纬度"
EAST = "x|east|easting|xcoord"
NORTH = "y|north|northing|ycoord"
TERM = r"terms?|strm|sem|(se|tri|cuatri|quadri)mest\w+|quarter|month|rotation|cycle|学期|學期|학기"
# Such headings are a start and an end only where no column is plainly so.
ARRIVAL = r"first|in|checkin|arriv\w*|open\w*|anreise|entrada|llegada"
DEPARTURE = r"last|out|checkout|depart(s|ure)?|clos\w*|abreise|salida"
DURATION = (
    r"dur|duration|length|runtime|dauer|duree|duracion|durata|duracao"
    r"|mins?|minutes|minuten|hours|hrs|stunden|nights"
)
BOOKKEEPING = (
    r"created?|updated?|modified|published|booked|added|birth|born|dob|due|deadline|reminder"
)
ALL_DAY = r"all|allday|ganztagig\w*"
RECURRING = r"weeks?|wks?|kw|wochen?|semaines?|semanas?|frequency|recur\w*|repeats?|rhythmus|turnus"
# What often stands beside a schedule's times, and is never a day.
NO_DAY = (
    r"rooms?|raum|salle|sala|aula|location|place|venue|hall|building|site|campus|stage|track|channel"
    r"|teacher|instructor|lecturer|professor|faculty|speaker|dozent|staff|employee|person|team|group"
    r"|type|kind|category|status|level|role|shift|department|section|mode|format|sex|gender"
    r"|name|title|course|class|subject|module|event|session|activity|exam|task|job|notes?"
)
