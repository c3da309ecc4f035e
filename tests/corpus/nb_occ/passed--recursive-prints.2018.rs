// Recursion on slices with a predicate; println! and dbg! are left in.
fn compte<T>(tab: &[T], avant: &dyn Fn(&T) -> bool) -> usize {
    println!("compte: {} cases", tab.len());
    if tab.is_empty() {
        return 0;
    }
    let milieu = dbg!(tab.len() / 2);
    if avant(&tab[milieu]) {
        milieu + 1 + compte(&tab[milieu + 1..], avant)
    } else {
        compte(&tab[..milieu], avant)
    }
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let debut = compte(sorted, &|x| x < value);
    let fin = compte(sorted, &|x| x <= value);
    fin - debut
}
