//! The matrix product at size 1024 on each kernel, against the rate of its instructions in
//! registers. Prints one line of JSON for each kernel and prime, in multiply-adds a second.

use std::time::Instant;

const SIZE: usize = 1024;
const PRIMES: [u64; 3] = [32_003, 1_073_741_827, 4_611_686_018_427_387_847];

fn main() {
    for prime in PRIMES {
        let bits = prime.ilog2() + 1;
        // A wide residue takes three limbs on the left and two on the right.
        let limbs = if bits > 31 { 6.0 } else { 1.0 };
        borderbasis::bench::products(prime, SIZE, |name, product| {
            let kernel = name.trim_start_matches("Kernel(").trim_end_matches(')').to_lowercase();
            let (mut product_rate, mut register_rate) = (0.0, 0.0);
            // In turns, so that both see the same state of the machine.
            for _ in 0..7 {
                product_rate = rate(SIZE.pow(3), product).max(product_rate);
                register_rate = (registers::rate(&kernel, bits) / limbs).max(register_rate);
            }
            let share = product_rate / register_rate;
            print!(r#"{{"kernel": "{kernel}", "bits": {bits}, "prime": {prime}, "#);
            print!(r#""product_rate": {product_rate:.0}, "register_rate": {register_rate:.0}, "#);
            println!(r#""share": {share:.3}}}"#);
        });
    }
}

fn rate(operations: usize, work: impl Fn()) -> f64 {
    let start = Instant::now();
    work();
    operations as f64 / start.elapsed().as_secs_f64()
}

/// Twelve independent sums of products, which touch no memory.
#[cfg(target_arch = "x86_64")]
mod registers {
    const ROUNDS: usize = 5_000_000;

    macro_rules! spin {
        ($step:literal) => {
            // SAFETY: the kernel of this name runs here, and only clobbered registers are written.
            || unsafe {
                std::arch::asm!(
                    "2:", ".irp i,0,1,2,3,4,5,6,7,8,9,10,11", $step, ".endr", "dec rcx", "jnz 2b",
                    inout("rcx") ROUNDS => _, clobber_abi("sysv64"), options(nomem, nostack),
                )
            }
        };
    }

    pub fn rate(kernel: &str, bits: u32) -> f64 {
        let (lanes, spin): (usize, fn()) = match kernel {
            "avx512" | "avx2" if bits <= 15 => {
                (16, spin!("vpmaddwd ymm12, ymm14, ymm15; vpaddd ymm\\i, ymm\\i, ymm12"))
            }
            "avx512" => (8, spin!("vpmuldq zmm12, zmm14, zmm15; vpaddq zmm\\i, zmm\\i, zmm12")),
            "avx2" => (4, spin!("vpmuldq ymm12, ymm14, ymm15; vpaddq ymm\\i, ymm\\i, ymm12")),
            _ => return super::scalar_rate(),
        };
        super::rate(12 * ROUNDS * lanes, spin)
    }
}

#[cfg(not(target_arch = "x86_64"))]
mod registers {
    pub fn rate(_kernel: &str, _bits: u32) -> f64 {
        super::scalar_rate()
    }
}

/// The same in plain integers. An empty instruction hides each factor from the optimizer.
fn scalar_rate() -> f64 {
    const ROUNDS: usize = 10_000_000;
    rate(6 * ROUNDS, || {
        let (mut sums, mut factor) = ([0usize; 6], 3usize);
        for _ in 0..ROUNDS {
            for sum in &mut sums {
                // SAFETY: the instruction is empty.
                unsafe { std::arch::asm!("/* {0} */", inout(reg) factor, options(nomem, nostack)) };
                *sum = sum.wrapping_add(factor.wrapping_mul(factor));
            }
        }
        std::hint::black_box(sums);
    })
}
