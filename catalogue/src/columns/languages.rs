//! Common headers in the languages of the locales. The lists are model-written.
//!
//! A word is here only if it has one meaning. "Menge" and "količina" may be the stock or the pack,
//! "Artikel" a name or a number, and "Nettopreis" is not what a shopper pays.

use std::{collections::HashMap, sync::LazyLock};

use crate::{Field, spelling::loose_key};

/// `*` stands for more text. Of two columns for one field, the earlier header here wins.
const HEADERS: [(Field, &str); 18] = [
    (
        Field::Name,
        "item name|product title|article name|artikelname|produktname|artikelbezeichnung|\
         produktbezeichnung|bezeichnung|nom du produit|nom|libellé|désignation|nombre del producto|\
         nombre|nom del producte|nome do produto|nome prodotto|nome|productnaam|artikelnaam|naam|\
         produktnavn|varenavn|navn|produktnamn|namn|benämning|vöruheiti|heiti|tuotenimi|\
         tuotteen nimi|nimi|toote nimi|nimetus|nosaukums|pavadinimas|nazwa produktu|nazwa towaru|\
         nazwa|název produktu|název zboží|název|názov produktu|názov|naziv proizvoda|naziv artikla|\
         naziv izdelka|naziv + šifra|naziv|terméknév|megnevezés|név|denumire produs|denumire|nume|\
         emri|ürün adı|məhsulun adı|наименование товара|наименование|название|назва товару|\
         найменування|назва|назив производа|назив|име|атауы|ονομασία|όνομα|დასახელება|անվանում|\
         שם מוצר|שם המוצר|שם פריט|اسم المنتج|اسم الصنف|الاسم|نام کالا|نام محصول|उत्पाद का नाम|नाम|\
         পণ্যের নাম|ชื่อสินค้า|tên sản phẩm|tên hàng|nama produk|nama barang|nama|pangalan|\
         jina la bidhaa|商品名|品名|商品名称|商品名稱|名称|名稱|상품명|제품명|품명|\
         produkt|produit|producto|produto|prodotto|titel|titre|título|titolo",
    ),
    (
        Field::Price,
        "regular price|normal price|list price|sales price|sell price|shelf price|our price|\
         price incl vat|price inc vat|price incl tax|preis|verkaufspreis|vk-preis|bruttopreis|\
         preis brutto|regulärer preis|normalpreis|prix|prix de vente|prix ttc|prix de vente ttc|\
         prix normal|tarif régulier|precio|precio de venta|precio normal|precio regular|pvp|preu|\
         preço|preço de venda|preço normal|prezzo|prezzo di vendita|prezzo di listino|prijs|\
         verkoopprijs|reguliere prijs|pris|salgspris|normalpris|ordinarie pris|försäljningspris|\
         verð|hinta|myyntihinta|normaalihinta|hind|müügihind|kaina|cena|cena brutto|cena sprzedaży|\
         cena regularna|cena s dph|prodejní cena|běžná cena|predajná cena|cijena|\
         maloprodajna cijena|maloprodajna cena|maloprod. cijena|redovna cijena|mpc|ár|eladási ár|\
         bruttó ár|preț|preț vânzare|çmimi|fiyat|fiyatı|satış fiyatı|qiymət|narx|цена|\
         розничная цена|цена продажи|продажна цена|ціна|роздрібна ціна|бағасы|\
         τιμή|τιμή πώλησης|λιανική τιμή|ფასი|գին|מחיר|מחיר לצרכן|السعر|سعر|سعر البيع|قیمت|\
         قیمت فروش|कीमत|मूल्य|দাম|মূল্য|ราคา|ราคาขาย|ราคาปกติ|giá bán|giá|harga|harga jual|presyo|\
         bei|価格|販売価格|税込価格|価格(税込)|売価|通常価格|値段|价格|售价|零售价|價格|售價|零售價|\
         가격|판매가|판매가격",
    ),
    (
        Field::SalePrice,
        "special price|offer price|promo price|promotion price|promotional price|discounted price|\
         reduced price|clearance price|angebotspreis|aktionspreis|sonderpreis|prix promo|\
         prix promotionnel|prix soldé|tarif promo|precio rebajado|precio oferta|precio de oferta|\
         preço promocional|prezzo in offerta|prezzo scontato|prezzo promozionale|actieprijs|\
         aanbiedingsprijs|tilbudspris|kampanjepris|kampanjpris|reapris|tilboðsverð|tarjoushinta|\
         alennushinta|soodushind|akcijas cena|akcijos kaina|cena promocyjna|akční cena|akciová cena|\
         akcijska cijena|akcijska cena|mpc akcija|mpc za vrijeme posebnog oblika*|\
         mpc poseb. oblik*|akciós ár|preț promoțional|preț redus|indirimli fiyat|акционная цена|\
         цена со скидкой|акційна ціна|промо цена|акцијска цена|τιμή προσφοράς|מחיר מבצע|سعر العرض|\
         سعر التخفيض|قیمت ویژه|ราคาพิเศษ|ราคาโปรโมชั่น|giá khuyến mãi|harga promo|harga diskon|\
         特価|特売価格|セール価格|促销价|特价|特價|促銷價|할인가|할인가격",
    ),
    (
        Field::SaleStart,
        "sale starts|sale from|sale start date|sale price start|sale price start date|\
         date sale price starts|date on sale from|special price from date|special from date|\
         promo start|promotion start|offer start|offer starts|aktionsbeginn|\
         datum, an dem angebotspreis beginnt|date de début de promo|\
         día en que empieza el precio rebajado",
    ),
    (
        Field::SaleEnd,
        "sale ends|sale to|sale until|sale end date|sale price end|sale price end date|\
         date sale price ends|date on sale to|special price to date|special to date|promo end|\
         promotion end|offer end|offer ends|aktionsende|datum, an dem angebotspreis endet|\
         date de fin de promo|día en que termina el precio rebajado",
    ),
    (Field::SalePeriod, "sale price effective date"),
    (
        Field::PriorPrice,
        "was price|compare at price|previous price|alter preis|streichpreis|stattpreis|\
         ancien prix|prix barré|precio anterior|preço anterior|prezzo precedente|oude prijs|\
         førpris|tidigare pris|vanha hinta|stara cena|stara cijena|původní cena|pôvodná cena|\
         najniža cijena u poslj*|najniža cijena 30*|najniža mpc u 30*|najniższa cena z 30*|régi ár|\
         preț vechi|eski fiyat|старая цена|стара ціна|стара цена|παλιά τιμή|מחיר קודם|\
         السعر السابق|ราคาเดิม|harga lama|旧価格|原价|原價",
    ),
    (
        Field::LoyaltyPrice,
        "member price|members price|club price|card price|mitgliederpreis|kartenpreis|prix carte|\
         prix fidélité|precio socio|ledenprijs|medlemspris|jäsenhinta|cena z kartą|klubová cena|\
         цена по карте|מחיר מועדון|ราคาสมาชิก|harga member|会員価格|会员价|會員價|회원가",
    ),
    (
        Field::Deposit,
        "pfand|consigne|statiegeld|pant|pantti|kaucja|povratna naknada|betétdíj|\
         visszaváltási díj|פיקדון",
    ),
    (
        Field::UnitPrice,
        "grundpreis|jämförpris|jämförelsepris|cijena za jedinicu mjere|cijena jed. mj.|\
         cena za jednostkę miary|měrná cena",
    ),
    (
        Field::Currency,
        "currency code|währung|devise|moneda|moeda|valuta|valuutta|waluta|měna|pénznem|para birimi|\
         валюта|валута|νόμισμα|מטבע|العملة|สกุลเงิน|mata uang|通貨|货币|貨幣|통화",
    ),
    (
        Field::Gtin,
        "ean13|gtin13|ean code|upc code|upc-a|upc-e|ean8|barcodes|strichcode|code-barres|\
         code-barre|code ean|código de barras|codi de barres|codice a barre|streepjescode|\
         stregkode|strekkode|streckkod|strikamerki|viivakoodi|vöötkood|svītrkods|brūkšninis kodas|\
         kod kreskowy|kod ean|čárový kód|čiarový kód|barkod|črtna koda|vonalkód|cod de bare|\
         штрихкод|баркод|γραμμωτός κώδικας|ברקוד|الباركود|باركود|بارکد|बारकोड|บาร์โค้ด|mã vạch|\
         kode batang|jan code|janコード|バーコード|条码|条形码|條碼|바코드",
    ),
    (
        Field::Brand,
        "marke|marque|marca|merk|mærke|merke|varumärke|tuotemerkki|marka proizvoda|marka|značka|\
         znamka|бренд|марка|μάρκα|מותג|العلامة التجارية|برند|ยี่ห้อ|thương hiệu|merek|jenama|ブランド|\
         品牌|브랜드",
    ),
    (
        Field::Sku,
        "artikelnummer|artikelnr|art.-nr.|référence produit|referencia|codice articolo|varenummer|\
         tuotenumero|kod produktu|kód zboží|šifra proizvoda|šifra artikla|šifra|cikkszám|cod produs|\
         stok kodu|ürün kodu|артикул|шифра|מק\"ט|رمز المنتج|รหัสสินค้า|mã sản phẩm|kode barang|\
         商品コード|品番|货号|貨號|상품코드",
    ),
    (
        Field::Quantity,
        "net content|net contents|net quantity|net weight|inhalt|füllmenge|nettofüllmenge|\
         contenance|poids net|contenido neto|peso neto|peso líquido|peso netto|inhoud|\
         nettoindhold|nettoinnhold|nettovikt|nettopaino|masa netto|neto količina|nettó tömeg|\
         cantitate netă|net miktar|масса нетто|καθαρό βάρος|ปริมาณสุทธิ|khối lượng tịnh|isi bersih|\
         内容量|净含量|淨含量|내용량",
    ),
    (
        Field::DrainedWeight,
        "abtropfgewicht|poids égoutté|poids net égoutté|peso escurrido|peso sgocciolato|\
         uitlekgewicht",
    ),
    (
        Field::Unit,
        "einheit|mengeneinheit|unité|unidad|unidade|unità|eenheid|enhed|enhet|yksikkö|jednostka|\
         jednotka|jedinica mjere|jedinica mere|egység|birim|единица измерения|ед. изм.|μονάδα|\
         الوحدة|หน่วย|đơn vị|satuan|単位|单位|單位|단위",
    ),
    (
        Field::Stock,
        "availability|bestand|lagerbestand|existencias|estoque|giacenza|voorraad|lagersaldo|\
         stan magazynowy|skladem|zaliha|készlet|stoc|stok|остаток|залишок|наличност|απόθεμα|מלאי|\
         المخزون|موجودی|คงเหลือ|tồn kho|在庫|在庫数|库存|庫存|재고",
    ),
];

/// Each header's loose key, with the `*` if it has one; its field, and its place in the list.
static INDEX: LazyLock<HashMap<String, (Field, usize)>> = LazyLock::new(|| {
    let mut index = HashMap::new();
    for (field, headers) in HEADERS {
        for (place, header) in headers.split('|').enumerate() {
            let star = if header.ends_with('*') { "*" } else { "" };
            index.insert(loose_key(header) + star, (field, place));
        }
    }
    index
});

/// The field that a header stands for, and the header's place among those of that field.
pub fn field(header: &str) -> Option<(Field, usize)> {
    const SHORTEST_STEM: usize = 10;
    let key = loose_key(header);
    let mut stems = (SHORTEST_STEM..key.len()).filter_map(|length| key.get(..length));
    let by_stem = || stems.find_map(|stem| INDEX.get(&format!("{stem}*")));
    INDEX.get(&key).or_else(by_stem).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_header_leads_to_its_own_field() {
        for (expected, headers) in HEADERS {
            for header in headers.split('|') {
                let found = field(&header.replace('*', " more"));
                assert_eq!(found.map(|(field, _)| field), Some(expected), "{header}");
            }
        }
    }
}
