//! Which Q# libraries the packages and assemblies of a project bring.
//!
//! A project file does not say what a package holds, so that is told from its name. In the tables,
//! `Name` also stands for `Name.More`.

use std::collections::BTreeSet;

use qsa_stdlib::DomainLibrary;

use super::msbuild::Evaluation;
use super::nuget::Toolchain;

pub(super) const STANDARD: [&str; 2] = ["Microsoft.Quantum.Standard", "Microsoft.Quantum.Canon"];

/// It is built on the chemistry library, and has Q# of its own.
const RESEARCH: &str = "Microsoft.Quantum.Research";

/// The tools and the runtime, after `Microsoft.Quantum.`. What Q# they have is the core library.
const TOOLS: &str = "Compiler CsharpGeneration Development.Kit DocumentationGenerator \
    EntryPointDriver IQSharp ProjectTemplates Providers Qir QirGeneration QSharp QsCompiler Runtime \
    Sdk Simulation Simulators Targets Type1 Type2 Type3 Type4 Xunit";

/// The makers of .NET packages that Q# projects often have.
const PLAIN_DOTNET: &str = "Accord Autofac AutoMapper AWSSDK Azure BenchmarkDotNet Bond \
    BouncyCastle Castle CommandLineParser coverlet CsvHelper Dapper FluentAssertions FsCheck FSharp \
    Google Grpc Humanizer JetBrains log4net MathNet McMaster Microsoft Mono Moq mscorlib MSTest \
    NETStandard Newtonsoft NLog NSubstitute NuGet NumSharp NUnit NUnit3TestAdapter OxyPlot Plotly \
    Polly PowerShellStandard PresentationCore PresentationFramework pythonnet RestSharp runtime \
    ScottPlot Serilog Shouldly SixLabors SkiaSharp Spectre StyleCop Swashbuckle System WindowsBase \
    XPlot xunit YamlDotNet";

/// They pass on through project references.
#[derive(Clone, Default)]
pub(crate) struct Libraries {
    pub(crate) has_standard: bool,
    pub(crate) domains: BTreeSet<DomainLibrary>,
    /// Those that may hold Q# that we have no declarations for.
    pub(crate) unknown: BTreeSet<String>,
}

impl Libraries {
    pub(super) fn of(evaluation: &Evaluation, toolchain: Option<&Toolchain>) -> Libraries {
        let has_standard = toolchain.is_some_and(|toolchain| toolchain.is_sdk)
            && !evaluation.properties.is("IncludeQSharpCorePackages", "false");
        let mut libraries = Libraries { has_standard, ..Libraries::default() };
        for (name, _) in evaluation.included("PackageReference") {
            libraries.add(name);
        }
        for (written, _) in evaluation.included("Reference") {
            libraries.add(assembly_name(written));
        }
        libraries
    }

    pub(crate) fn add(&mut self, name: &str) {
        if has_no_library(name) {
            return;
        }
        // Every other library is built on the standard one.
        self.has_standard = true;
        if let Some(library) = domain_library(name) {
            self.domains.insert(library);
        } else if !is_in_any(name, STANDARD) {
            self.domains.extend(is_in(name, RESEARCH).then_some(DomainLibrary::Chemistry));
            self.unknown.insert(name.to_owned());
        }
    }

    pub(crate) fn extend(&mut self, other: Libraries) {
        self.has_standard |= other.has_standard;
        self.domains.extend(other.domains);
        self.unknown.extend(other.unknown);
    }
}

/// Whether we have the declarations of a package, so that its version matters.
pub(super) fn is_declared(name: &str) -> bool {
    is_in_any(name, STANDARD) || domain_library(name).is_some()
}

fn domain_library(name: &str) -> Option<DomainLibrary> {
    DomainLibrary::ALL.iter().copied().find(|library| is_in(name, library.package_name()))
}

fn has_no_library(name: &str) -> bool {
    match after(name, "Microsoft.Quantum.") {
        Some(rest) => is_in_any(rest, TOOLS.split(' ')),
        None => is_in_any(name, PLAIN_DOTNET.split(' ')),
    }
}

/// The `Gates` of `Gates, Version=1.0` and of `..\lib\Gates.dll`.
fn assembly_name(written: &str) -> &str {
    let path = written.split(',').next().unwrap_or(written).trim();
    let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
    file.strip_suffix(".dll").unwrap_or(file)
}

fn is_in_any<'a>(name: &str, families: impl IntoIterator<Item = &'a str>) -> bool {
    families.into_iter().any(|family| is_in(name, family))
}

fn is_in(name: &str, family: &str) -> bool {
    after(name, family).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// NuGet ignores case.
fn after<'a>(name: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = name.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}
