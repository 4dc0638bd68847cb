//! LaTeX output, judged by TeX itself.
