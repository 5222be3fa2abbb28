//! The built-in wordings, which are model-written. Each is in the order of [`Word`](super::Word).

use super::{Wording, symbols};

macro_rules! wordings {
    ($(
        $name:ident $language:literal $symbols:ident $($right_to_left:ident)?:
        $($prices:literal)*;
        $for:literal $per:literal $item:literal $items:literal $($notices:literal)*;
        $($offers:literal)*;
    )*) => {
        impl Wording {$(
            #[doc = concat!($language, ".")]
            pub const $name: Self = Self {
                words: [
                    $($prices,)* $for, $per, $item, $items, $($notices,)* $($offers,)*
                    concat!("100 ", $items),
                ],
                symbols: &symbols::$symbols,
                is_right_to_left: false $(|| $right_to_left)?,
            };
        )*}
    };
}

const RIGHT_TO_LEFT: bool = true;

wordings! {
    AFRIKAANS "Afrikaans" INTERNATIONAL:
        "Was" "Laagste in 30 dae" "Met kaart" "Normaal" "Deposito";
        "vir" "per" "stuk" "stuks" "Oorsprong" "Uit voorraad" "Aanbod" "Itemnr.";
        "elk" "Sonder kaart" "vir";
    ALBANIAN "Albanian" INTERNATIONAL:
        "Ishte" "Më i ulëti në 30 ditë" "Me kartë" "Çmimi normal" "Depozitë";
        "për" "për" "copë" "copë" "Origjina" "Nuk ka gjendje" "Ofertë" "Kodi";
        "copa" "Pa kartë" "për";
    ARABIC "Arabic" ARABIC RIGHT_TO_LEFT:
        "كان" "أقل سعر خلال 30 يوما" "بالبطاقة" "السعر العادي" "تأمين";
        "بسعر" "لكل" "قطعة" "قطعة" "المنشأ" "غير متوفر" "عرض" "رقم الصنف";
        "للقطعة" "بدون بطاقة" "بسعر";
    AZERBAIJANI "Azerbaijani" INTERNATIONAL:
        "Əvvəl" "30 günün ən aşağısı" "Kartla" "Adi qiymət" "Depozit";
        "ədəd" "/" "ədəd" "ədəd" "Mənşə" "Bitib" "Endirim" "Kod";
        "/ ədəd" "Kartsız" "cəmi";
    BELARUSIAN "Belarusian" CYRILLIC:
        "Было" "Мінімум за 30 дзён" "Па картцы" "Без зніжкі" "Заклад";
        "за" "за" "шт." "шт." "Краіна" "Няма ў наяўнасці" "Акцыя" "Арт.";
        "за шт." "Без карткі" "за";
    BOSNIAN "Bosnian" INTERNATIONAL:
        "Prije" "Najniža u 30 dana" "S karticom" "Redovna cijena" "Kaucija";
        "za" "za" "kom." "kom." "Porijeklo" "Rasprodano" "Akcija" "Šifra";
        "po komadu" "Bez kartice" "za";
    BULGARIAN "Bulgarian" INTERNATIONAL:
        "Преди" "Най-ниска за 30 дни" "С карта" "Редовна цена" "Депозит";
        "за" "за" "бр." "бр." "Произход" "Изчерпано" "Промоция" "Арт. №";
        "за бр." "Без карта" "за";
    CATALAN "Catalan" INTERNATIONAL:
        "Abans" "Mínim en 30 dies" "Amb targeta" "Preu normal" "Dipòsit";
        "per" "per" "u." "u." "Origen" "Esgotat" "Oferta" "Ref.";
        "la unitat" "Sense targeta" "per";
    CHINESE "Simplified Chinese" INTERNATIONAL:
        "原价" "30天最低价" "会员价" "零售价" "押金";
        "件" "每" "件" "件" "产地" "缺货" "特价" "货号";
        "/ 件" "非会员价" "共";
    CHINESE_TRADITIONAL "Traditional Chinese" HAN:
        "原價" "30天最低價" "會員價" "零售價" "押金";
        "件" "每" "件" "件" "產地" "缺貨" "特價" "貨號";
        "/ 件" "非會員價" "共";
    CROATIAN "Croatian" INTERNATIONAL:
        "Prije" "Najniža u 30 dana" "S karticom" "Redovna cijena" "Povratna naknada";
        "za" "za" "kom." "kom." "Podrijetlo" "Rasprodano" "Akcija" "Šifra";
        "po komadu" "Bez kartice" "za";
    CZECH "Czech" INTERNATIONAL:
        "Dříve" "Nejnižší za 30 dní" "S kartou" "Běžná cena" "Záloha";
        "za" "za" "ks" "ks" "Původ" "Vyprodáno" "Akce" "Č. zboží";
        "za kus" "Bez karty" "za";
    DANISH "Danish" INTERNATIONAL:
        "Før" "Laveste i 30 dage" "Medlemspris" "Normalpris" "Pant";
        "for" "pr." "stk." "stk." "Oprindelse" "Udsolgt" "Tilbud" "Varenr.";
        "pr. stk." "Ikke-medlem" "for";
    DUTCH "Dutch" INTERNATIONAL:
        "Was" "Laagste in 30 dagen" "Met kaart" "Normaal" "Statiegeld";
        "voor" "per" "stuk" "stuks" "Herkomst" "Uitverkocht" "Actie" "Art.nr.";
        "per stuk" "Zonder kaart" "voor";
    ENGLISH "English" INTERNATIONAL:
        "Was" "Lowest in 30 days" "With card" "Regular" "Deposit";
        "for" "per" "item" "items" "Origin" "Out of stock" "Offer" "Item no.";
        "each" "Without card" "for";
    ESTONIAN "Estonian" INTERNATIONAL:
        "Enne" "30 päeva madalaim" "Kaardiga" "Tavahind" "Pant";
        "tk" "/" "tk" "tk" "Päritolu" "Otsas" "Pakkumine" "Tootekood";
        "/ tk" "Kaardita" "kokku";
    FILIPINO "Filipino" INTERNATIONAL:
        "Dati" "Pinakamababa sa 30 araw" "May card" "Regular" "Deposito";
        "sa" "bawat" "piraso" "piraso" "Pinagmulan" "Ubos na" "Promo" "Item no.";
        "bawat isa" "Walang card" "sa";
    FINNISH "Finnish" INTERNATIONAL:
        "Ennen" "30 pv alin hinta" "Kortilla" "Norm." "Pantti";
        "kpl" "per" "kpl" "kpl" "Alkuperä" "Loppu" "Tarjous" "Tuotenro";
        "/ kpl" "Ilman korttia" "yht.";
    FRENCH "French" INTERNATIONAL:
        "Avant" "Prix le plus bas sur 30 j" "Avec carte" "Prix normal" "Consigne";
        "pour" "par" "pièce" "pièces" "Origine" "Épuisé" "Promo" "Réf.";
        "l’unité" "Sans carte" "pour";
    GERMAN "German" INTERNATIONAL:
        "Statt" "30-Tage-Bestpreis" "Mit Karte" "Normalpreis" "Pfand";
        "für" "je" "Stück" "Stück" "Herkunft" "Ausverkauft" "Angebot" "Art.-Nr.";
        "pro Stück" "Ohne Karte" "für";
    GREEK "Greek" INTERNATIONAL:
        "Πριν" "Χαμηλότερη 30 ημερών" "Με κάρτα" "Κανονική τιμή" "Εγγύηση";
        "για" "ανά" "τεμ." "τεμ." "Προέλευση" "Εξαντλήθηκε" "Προσφορά" "Κωδ.";
        "το ένα" "Χωρίς κάρτα" "για";
    HEBREW "Hebrew" HEBREW RIGHT_TO_LEFT:
        "במקום" "הנמוך ב-30 יום" "למועדון" "מחיר רגיל" "פיקדון";
        "ב-" "ל-" "יח׳" "יח׳" "ארץ מקור" "אזל מהמלאי" "מבצע" "מק״ט";
        "ליחידה" "ללא מועדון" "ב-";
    HUNGARIAN "Hungarian" INTERNATIONAL:
        "Korábban" "30 nap legalacsonyabb ára" "Kártyával" "Normál ár" "Visszaváltási díj";
        "db" "per" "db" "db" "Származás" "Elfogyott" "Akció" "Cikkszám";
        "/ db" "Kártya nélkül" "összesen";
    ICELANDIC "Icelandic" INTERNATIONAL:
        "Áður" "Lægst í 30 daga" "Með korti" "Fullt verð" "Skilagjald";
        "á" "á" "stk." "stk." "Uppruni" "Uppselt" "Tilboð" "Vörunr.";
        "stykkið" "Án korts" "á";
    INDONESIAN "Indonesian" INTERNATIONAL:
        "Sebelumnya" "Terendah dalam 30 hari" "Harga member" "Harga normal" "Deposit";
        "seharga" "per" "buah" "buah" "Asal" "Stok habis" "Promo" "Kode";
        "per buah" "Non-member" "seharga";
    ITALIAN "Italian" INTERNATIONAL:
        "Prima" "Minimo in 30 giorni" "Con carta" "Prezzo normale" "Cauzione";
        "a" "per" "pezzo" "pezzi" "Origine" "Esaurito" "Offerta" "Cod.";
        "al pezzo" "Senza carta" "a";
    JAPANESE "Japanese" INTERNATIONAL:
        "値下げ前" "30日間の最安値" "会員価格" "通常価格" "保証金";
        "個で" "/" "個" "個" "産地" "品切れ" "特価" "品番";
        "/ 個" "非会員価格" "で";
    KAZAKH "Kazakh" CYRILLIC:
        "Бұрын" "30 күндегі ең төмен" "Картамен" "Қалыпты баға" "Кепіл";
        "дана" "/" "дана" "дана" "Елі" "Қоймада жоқ" "Акция" "Арт.";
        "/ дана" "Картасыз" "үшін";
    KOREAN "Korean" INTERNATIONAL:
        "할인 전" "30일 최저가" "회원가" "정상가" "보증금";
        "개에" "/" "개" "개" "원산지" "품절" "행사" "품번";
        "/ 개" "비회원가" "에";
    LATVIAN "Latvian" INTERNATIONAL:
        "Iepriekš" "Zemākā 30 dienās" "Ar karti" "Parastā cena" "Depozīts";
        "par" "par" "gab." "gab." "Izcelsme" "Izpārdots" "Akcija" "Preces nr.";
        "par gab." "Bez kartes" "par";
    LITHUANIAN "Lithuanian" INTERNATIONAL:
        "Buvo" "Mažiausia per 30 d." "Su kortele" "Įprasta kaina" "Užstatas";
        "už" "už" "vnt." "vnt." "Kilmė" "Išparduota" "Akcija" "Prekės nr.";
        "už vnt." "Be kortelės" "už";
    MACEDONIAN "Macedonian" INTERNATIONAL:
        "Претходно" "Најниска во 30 дена" "Со картичка" "Редовна цена" "Кауција";
        "за" "за" "парче" "парчиња" "Потекло" "Нема на залиха" "Акција" "Шифра";
        "по парче" "Без картичка" "за";
    MALAY "Malay" INTERNATIONAL:
        "Dahulu" "Terendah dalam 30 hari" "Harga ahli" "Harga biasa" "Deposit";
        "untuk" "per" "unit" "unit" "Asal" "Kehabisan stok" "Promosi" "No. item";
        "seunit" "Bukan ahli" "untuk";
    NORWEGIAN "Norwegian Bokmål" INTERNATIONAL:
        "Før" "Laveste siste 30 dager" "Medlemspris" "Ordinær pris" "Pant";
        "for" "per" "stk." "stk." "Opprinnelse" "Utsolgt" "Tilbud" "Varenr.";
        "per stk." "Ikke-medlem" "for";
    PERSIAN "Persian" PERSIAN RIGHT_TO_LEFT:
        "قبلا" "کمترین در 30 روز" "با کارت" "قیمت عادی" "ودیعه";
        "عدد" "هر" "عدد" "عدد" "مبدأ" "ناموجود" "تخفیف" "کد کالا";
        "هر عدد" "بدون کارت" "به قیمت";
    POLISH "Polish" INTERNATIONAL:
        "Było" "Najniższa z 30 dni" "Z kartą" "Cena regularna" "Kaucja";
        "za" "za" "szt." "szt." "Pochodzenie" "Brak towaru" "Promocja" "Nr art.";
        "za szt." "Bez karty" "za";
    PORTUGUESE "Portuguese" INTERNATIONAL:
        "Antes" "Mais baixo em 30 dias" "Com cartão" "Preço normal" "Depósito";
        "por" "por" "un." "un." "Origem" "Esgotado" "Promoção" "Cód.";
        "cada" "Sem cartão" "por";
    ROMANIAN "Romanian" INTERNATIONAL:
        "Preț vechi" "Minim în 30 de zile" "Cu card" "Preț normal" "Garanție";
        "la" "pe" "buc." "buc." "Origine" "Stoc epuizat" "Ofertă" "Cod";
        "bucata" "Fără card" "la";
    RUSSIAN "Russian" CYRILLIC:
        "Было" "Минимум за 30 дней" "По карте" "Без скидки" "Залог";
        "за" "за" "шт." "шт." "Страна" "Нет в наличии" "Акция" "Арт.";
        "за шт." "Без карты" "за";
    SERBIAN "Serbian, in Cyrillic" INTERNATIONAL:
        "Раније" "Најнижа у 30 дана" "Са картицом" "Редовна цена" "Кауција";
        "за" "за" "ком." "ком." "Порекло" "Нема на стању" "Акција" "Шифра";
        "по комаду" "Без картице" "за";
    SERBIAN_LATIN "Serbian, in Latin letters" INTERNATIONAL:
        "Ranije" "Najniža u 30 dana" "Sa karticom" "Redovna cena" "Kaucija";
        "za" "za" "kom." "kom." "Poreklo" "Nema na stanju" "Akcija" "Šifra";
        "po komadu" "Bez kartice" "za";
    SLOVAK "Slovak" INTERNATIONAL:
        "Predtým" "Najnižšia za 30 dní" "S kartou" "Bežná cena" "Záloha";
        "za" "za" "ks" "ks" "Pôvod" "Vypredané" "Akcia" "Č. tovaru";
        "za kus" "Bez karty" "za";
    SLOVENIAN "Slovenian" INTERNATIONAL:
        "Prej" "Najnižja v 30 dneh" "S kartico" "Redna cena" "Kavcija";
        "za" "za" "kos" "kos." "Poreklo" "Ni na zalogi" "Akcija" "Šifra";
        "za kos" "Brez kartice" "za";
    SPANISH "Spanish" INTERNATIONAL:
        "Antes" "Mínimo en 30 días" "Con tarjeta" "Precio normal" "Depósito";
        "por" "por" "ud." "uds." "Origen" "Agotado" "Oferta" "Ref.";
        "la unidad" "Sin tarjeta" "por";
    SWAHILI "Swahili" INTERNATIONAL:
        "Ilikuwa" "Bei ya chini kwa siku 30" "Kwa kadi" "Bei ya kawaida" "Amana";
        "kwa" "kwa" "kipande" "vipande" "Asili" "Imeisha" "Ofa" "Na. ya bidhaa";
        "kila moja" "Bila kadi" "kwa";
    SWEDISH "Swedish" INTERNATIONAL:
        "Tidigare" "Lägsta på 30 dagar" "Medlemspris" "Ord. pris" "Pant";
        "för" "per" "st" "st" "Ursprung" "Slut i lager" "Erbjudande" "Art.nr";
        "per styck" "Ej medlem" "för";
    THAI "Thai" THAI:
        "เดิม" "ต่ำสุดใน 30 วัน" "ราคาสมาชิก" "ราคาปกติ" "ค่ามัดจำ";
        "ชิ้น" "ต่อ" "ชิ้น" "ชิ้น" "แหล่งผลิต" "สินค้าหมด" "ราคาพิเศษ" "รหัสสินค้า";
        "ต่อชิ้น" "ราคาทั่วไป" "ราคา";
    TURKISH "Turkish" INTERNATIONAL:
        "Önce" "30 günün en düşüğü" "Kart ile" "Normal fiyat" "Depozito";
        "adet" "/" "adet" "adet" "Menşei" "Tükendi" "İndirim" "Ürün no.";
        "/ adet" "Kartsız" "toplam";
    UKRAINIAN "Ukrainian" CYRILLIC:
        "Було" "Мінімум за 30 днів" "З карткою" "Звичайна ціна" "Застава";
        "за" "за" "шт." "шт." "Країна" "Немає в наявності" "Акція" "Арт.";
        "за шт." "Без картки" "за";
    VIETNAMESE "Vietnamese" INTERNATIONAL:
        "Giá cũ" "Thấp nhất 30 ngày" "Giá thành viên" "Giá thường" "Tiền cọc";
        "cái giá" "mỗi" "cái" "cái" "Xuất xứ" "Hết hàng" "Khuyến mãi" "Mã hàng";
        "mỗi cái" "Không có thẻ" "giá";
}
