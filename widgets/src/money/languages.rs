//! The built-in wordings, each in the order of [`Word`](super::Word).

use super::Wording;

#[rustfmt::skip]
impl Wording {
    /// Simplified Chinese.
    pub const CHINESE: Self = Self([
        "原价", "30天最低价", "会员价", "零售价", "押金",
        "件", "每", "件", "件", "产地", "缺货", "特价", "货号",
    ]);

    /// Czech.
    pub const CZECH: Self = Self([
        "Dříve", "Nejnižší za 30 dní", "S kartou", "Běžná cena", "Záloha",
        "za", "za", "ks", "ks", "Původ", "Vyprodáno", "Akce", "Č. zboží",
    ]);

    /// Danish.
    pub const DANISH: Self = Self([
        "Før", "Laveste i 30 dage", "Medlemspris", "Normalpris", "Pant",
        "for", "pr.", "stk.", "stk.", "Oprindelse", "Udsolgt", "Tilbud", "Varenr.",
    ]);

    /// Dutch.
    pub const DUTCH: Self = Self([
        "Was", "Laagste in 30 dagen", "Met kaart", "Normaal", "Statiegeld",
        "voor", "per", "stuk", "stuks", "Herkomst", "Uitverkocht", "Actie", "Art.nr.",
    ]);

    /// English.
    pub const ENGLISH: Self = Self([
        "Was", "Lowest in 30 days", "With card", "Regular", "Deposit",
        "for", "per", "item", "items", "Origin", "Out of stock", "Offer", "Item no.",
    ]);

    /// Finnish.
    pub const FINNISH: Self = Self([
        "Ennen", "30 pv alin hinta", "Kortilla", "Norm.", "Pantti",
        "kpl", "per", "kpl", "kpl", "Alkuperä", "Loppu", "Tarjous", "Tuotenro",
    ]);

    /// French.
    pub const FRENCH: Self = Self([
        "Avant", "Prix le plus bas sur 30 j", "Avec carte", "Prix normal", "Consigne",
        "pour", "par", "pièce", "pièces", "Origine", "Épuisé", "Promo", "Réf.",
    ]);

    /// German.
    pub const GERMAN: Self = Self([
        "Statt", "30-Tage-Bestpreis", "Mit Karte", "Normalpreis", "Pfand",
        "für", "je", "Stück", "Stück", "Herkunft", "Ausverkauft", "Angebot", "Art.-Nr.",
    ]);

    /// Greek.
    pub const GREEK: Self = Self([
        "Πριν", "Χαμηλότερη 30 ημερών", "Με κάρτα", "Κανονική τιμή", "Εγγύηση",
        "για", "ανά", "τεμ.", "τεμ.", "Προέλευση", "Εξαντλήθηκε", "Προσφορά", "Κωδ.",
    ]);

    /// Hungarian.
    pub const HUNGARIAN: Self = Self([
        "Korábban", "30 nap legalacsonyabb ára", "Kártyával", "Normál ár", "Betétdíj",
        "db", "per", "db", "db", "Származás", "Elfogyott", "Akció", "Cikkszám",
    ]);

    /// Italian.
    pub const ITALIAN: Self = Self([
        "Prima", "Minimo in 30 giorni", "Con carta", "Prezzo normale", "Cauzione",
        "a", "per", "pezzo", "pezzi", "Origine", "Esaurito", "Offerta", "Cod.",
    ]);

    /// Japanese.
    pub const JAPANESE: Self = Self([
        "値下げ前", "30日間の最安値", "会員価格", "通常価格", "保証金",
        "個で", "/", "個", "個", "産地", "品切れ", "特価", "品番",
    ]);

    /// Korean.
    pub const KOREAN: Self = Self([
        "할인 전", "30일 최저가", "회원가", "정상가", "보증금",
        "개에", "/", "개", "개", "원산지", "품절", "행사", "품번",
    ]);

    /// Norwegian Bokmål.
    pub const NORWEGIAN: Self = Self([
        "Før", "Laveste siste 30 dager", "Medlemspris", "Ordinær pris", "Pant",
        "for", "per", "stk.", "stk.", "Opprinnelse", "Utsolgt", "Tilbud", "Varenr.",
    ]);

    /// Polish.
    pub const POLISH: Self = Self([
        "Było", "Najniższa z 30 dni", "Z kartą", "Cena regularna", "Kaucja",
        "za", "za", "szt.", "szt.", "Pochodzenie", "Brak towaru", "Promocja", "Nr art.",
    ]);

    /// Portuguese.
    pub const PORTUGUESE: Self = Self([
        "Antes", "Mais baixo em 30 dias", "Com cartão", "Preço normal", "Depósito",
        "por", "por", "un.", "un.", "Origem", "Esgotado", "Promoção", "Cód.",
    ]);

    /// Romanian.
    pub const ROMANIAN: Self = Self([
        "Preț vechi", "Minim în 30 de zile", "Cu card", "Preț normal", "Garanție",
        "la", "pe", "buc.", "buc.", "Origine", "Stoc epuizat", "Ofertă", "Cod",
    ]);

    /// Russian.
    pub const RUSSIAN: Self = Self([
        "Было", "Минимум за 30 дней", "По карте", "Без скидки", "Залог",
        "за", "за", "шт.", "шт.", "Страна", "Нет в наличии", "Акция", "Арт.",
    ]);

    /// Spanish.
    pub const SPANISH: Self = Self([
        "Antes", "Mínimo en 30 días", "Con tarjeta", "Precio normal", "Depósito",
        "por", "por", "ud.", "uds.", "Origen", "Agotado", "Oferta", "Ref.",
    ]);

    /// Swedish.
    pub const SWEDISH: Self = Self([
        "Tidigare", "Lägsta på 30 dagar", "Medlemspris", "Ord. pris", "Pant",
        "för", "per", "st", "st", "Ursprung", "Slut i lager", "Erbjudande", "Art.nr",
    ]);

    /// Turkish.
    pub const TURKISH: Self = Self([
        "Önce", "30 günün en düşüğü", "Kart ile", "Normal fiyat", "Depozito",
        "adet", "/", "adet", "adet", "Menşei", "Tükendi", "İndirim", "Ürün no.",
    ]);
}
