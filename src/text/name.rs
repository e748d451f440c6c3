//! What a variable's name looks like: a word, and perhaps indices, as in `x_1`, `x[1,2]`, `x(1)`.

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Each Greek letter that has a command in LaTeX, followed by that command's name.
const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda \
    ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";

/// Those letters, each with its name.
pub(super) fn greek() -> impl Iterator<Item = (&'static str, &'static str)> {
    GREEK.split(' ').map(|entry| entry.split_at('α'.len_utf8()))
}

/// The value of a raised digit.
pub(super) fn superscript(c: char) -> Option<u32> {
    SUPERSCRIPTS.iter().position(|&digit| digit == c).map(|value| value as u32)
}

/// A number in raised digits.
pub(super) fn raised(number: u32) -> String {
    number.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]).collect()
}

pub(super) fn starts_word(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

pub(super) fn continues_word(c: char) -> bool {
    // The ranges are the lowered digits and the combining accents.
    starts_word(c) || matches!(c, '0'..='9' | '\'' | '′' | '₀'..='₉' | '\u{300}'..='\u{36f}')
}

/// The length in bytes of the word that the text starts with.
pub(super) fn word_length(text: &str) -> usize {
    if !text.starts_with(starts_word) {
        return 0;
    }
    text.find(|c| !continues_word(c)).unwrap_or(text.len())
}

/// The length of the bracketed list of integers that the text starts with.
fn index_length(text: &[u8]) -> Option<usize> {
    let closer = match text.first()? {
        b'[' => b']',
        b'(' => b')',
        b'{' => b'}',
        _ => return None,
    };
    let end = 1 + text[1..].iter().position(|c| !matches!(c, b'0'..=b'9' | b',' | b'-' | b' '))?;
    let is_integer = |index: &[u8]| {
        let index = index.trim_ascii();
        let digits = index.strip_prefix(b"-").unwrap_or(index);
        !digits.is_empty() && digits.iter().all(u8::is_ascii_digit)
    };
    (text[end] == closer && text[1..end].split(|&c| c == b',').all(is_integer)).then_some(end + 1)
}

/// The length in bytes of the name that the text starts with, its indices included.
pub(super) fn name_length(text: &str) -> usize {
    let mut length = word_length(text);
    while let Some(index) = index_length(&text.as_bytes()[length..]).filter(|_| length > 0) {
        length += index;
    }
    length
}

/// Whether an ideal file can declare this name.
pub(super) fn is_name(text: &str) -> bool {
    !text.is_empty() && name_length(text) == text.len()
}

/// A name taken apart, for formats that write indices in their own way.
pub(super) struct Parts {
    pub(super) word: String,
    pub(super) indices: Vec<i32>,
}

/// The word and the bracketed indices of a name. Lowered digits become plain ones.
pub(super) fn parts(name: &str) -> Option<Parts> {
    let (word, brackets) = is_name(name).then(|| name.split_at(word_length(name)))?;
    let word = if brackets.is_empty() { word } else { word.trim_end_matches('_') };
    let plain =
        |c| if ('₀'..='₉').contains(&c) { char::from(b'0' + (c as u8 & 15)) } else { c };
    let indices = brackets.split(|c| "()[]{}, ".contains(c)).filter(|index| !index.is_empty());
    Some(Parts {
        word: word.chars().map(plain).collect(),
        indices: indices.map(|index| index.parse().ok()).collect::<Option<_>>()?,
    })
}

impl Parts {
    /// Makes indices of the numbers after underscores, as in `x_1_2`.
    pub(super) fn with_lowered_numbers(mut self) -> Self {
        while let Some((word, number)) = self.word.rsplit_once('_')
            && let Ok(index) = number.parse()
        {
            self.indices.insert(0, index);
            self.word.truncate(word.len());
        }
        self
    }
}
