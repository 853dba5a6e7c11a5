"""The names of weekdays and months, in the languages that are known."""

import re
import unicodedata

# From Monday on. A name may be shortened to any start that is its own.
WEEKDAYS = {
    "English": "monday tuesday wednesday thursday friday saturday sunday",
    "German": "montag dienstag mittwoch donnerstag freitag samstag sonntag",
    "Spanish": "lunes martes miércoles jueves viernes sábado domingo",
    "French": "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "Portuguese": "segunda terça quarta quinta sexta sábado domingo",
    "Italian": "lunedì martedì mercoledì giovedì venerdì sabato domenica",
    "Catalan": "dilluns dimarts dimecres dijous divendres dissabte diumenge",
    "Romanian": "luni marți miercuri joi vineri sâmbătă duminică",
    "Dutch": "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    "Swedish": "måndag tisdag onsdag torsdag fredag lördag söndag",
    "Danish": "mandag tirsdag onsdag torsdag fredag lørdag søndag",
    "Finnish": "maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai",
    "Polish": "poniedziałek wtorek środa czwartek piątek sobota niedziela",
    "Czech": "pondělí úterý středa čtvrtek pátek sobota neděle",
    "Croatian": "ponedjeljak utorak srijeda četvrtak petak subota nedjelja",
    "Slovak": "pondelok utorok streda štvrtok piatok sobota nedeľa",
    "Slovene": "ponedeljek torek sreda četrtek petek sobota nedelja",
    "Lithuanian": "pirmadienis antradienis trečiadienis ketvirtadienis penktadienis šeštadienis "
    "sekmadienis",
    "Latvian": "pirmdiena otrdiena trešdiena ceturtdiena piektdiena sestdiena svētdiena",
    "Estonian": "esmaspäev teisipäev kolmapäev neljapäev reede laupäev pühapäev",
    "Hungarian": "hétfő kedd szerda csütörtök péntek szombat vasárnap",
    "Turkish": "pazartesi salı çarşamba perşembe cuma cumartesi pazar",  # noqa: RUF001
    "Indonesian": "senin selasa rabu kamis jumat sabtu minggu",
    "Malay": "isnin selasa rabu khamis jumaat sabtu ahad",
    "Filipino": "lunes martes miyerkules huwebes biyernes sabado linggo",
    "Swahili": "jumatatu jumanne jumatano alhamisi ijumaa jumamosi jumapili",
    "Bulgarian": "понеделник вторник сряда четвъртък петък събота неделя",
    "Russian": "понедельник вторник среда четверг пятница суббота воскресенье",
    "Russian, short": "пн вт ср чт пт сб вс",  # noqa: RUF001
    "Ukrainian": "понеділок вівторок середа четвер пʼятниця субота неділя",
    "Greek": "δευτέρα τρίτη τετάρτη πέμπτη παρασκευή σάββατο κυριακή",
    "Arabic": "الاثنين الثلاثاء الأربعاء الخميس الجمعة السبت الأحد",
    "Hebrew": "שני שלישי רביעי חמישי שישי שבת ראשון",
    "Chinese": "星期一 星期二 星期三 星期四 星期五 星期六 星期日",
    "Chinese, short": "周一 周二 周三 周四 周五 周六 周日",
    "Japanese": "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
    "Japanese, short": "月 火 水 木 金 土 日",
    "Korean": "월요일 화요일 수요일 목요일 금요일 토요일 일요일",
    "Korean, short": "월 화 수 목 금 토 일",
    "Spanish letters": "l m x j v s d",
}
_MONTHS = (
    "january february march april may june july august september october november december",
    "januar februar märz april mai juni juli august september oktober november dezember",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "januari februari maart april mei juni juli augustus september oktober november december",
)
_ORDINAL_DAY = re.compile(r"\b([2-6])(?:\.?ª|\.a$|a?[ -]feira)")
_HALVES_BEFORE = {"am": "上午|午前|오전", "pm": "下午|晚上|午後|오후"}


def folded(text: str) -> str:
    """Give the text in lower case, without accents, and with digits and marks in plain forms.

    The Portuguese "2ª" becomes its weekday's name, and a half of the day moves behind its time.
    """
    text = _ORDINAL_DAY.sub(lambda day: WEEKDAYS["Portuguese"].split()[int(day[1]) - 2], text)
    if text.isascii():
        return text.lower()
    for half, words in _HALVES_BEFORE.items():
        text = re.sub(rf"(?:{words}) ?(\d\d?:\d\d)", rf"\1 {half}", text)
    letters = unicodedata.normalize("NFKD", text.casefold())
    bare = "".join(c for c in letters if not unicodedata.combining(c))
    return unicodedata.normalize("NFC", bare)


def with_short_forms(names: list[str], shortest: int) -> dict[str, int]:
    """Give each name's place in the list, also for every start that no other name has."""
    places = {}
    for place, name in enumerate(names):
        for length in range(shortest, len(name)):
            if sum(other.startswith(name[:length]) for other in names) == 1:
                places[name[:length]] = place
    return places | {name: place for place, name in enumerate(names)}


MONTH_NUMBERS = {
    spelling: place + 1
    for names in _MONTHS
    for spelling, place in with_short_forms(folded(names).split(), shortest=3).items()
    if len(spelling) <= 4 or spelling in folded(names).split()
}
