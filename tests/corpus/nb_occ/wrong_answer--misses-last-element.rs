// The search for the right end starts at len - 1, so a run that ends the slice is one short.
fn borne_gauche<T: Ord>(t: &[T], v: &T) -> usize {
    let (mut g, mut d) = (0, t.len());
    while g < d {
        let m = g + (d - g) / 2;
        if t[m] < *v {
            g = m + 1;
        } else {
            d = m;
        }
    }
    g
}

fn borne_droite<T: Ord>(t: &[T], v: &T) -> usize {
    let (mut g, mut d) = (0, t.len().saturating_sub(1));
    while g < d {
        let m = g + (d - g) / 2;
        if t[m] <= *v {
            g = m + 1;
        } else {
            d = m;
        }
    }
    g
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    borne_droite(sorted, value).saturating_sub(borne_gauche(sorted, value))
}
