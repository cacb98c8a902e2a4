//! The standard libraries as packages, made when first needed and shared by all that use them.

use qsa_db::{Dependency, File, Name, Package};
use qsa_stdlib::Part;
use rustc_hash::FxHashMap;
use salsa::{Durability, Setter};

use crate::database::Database;
use crate::{Edition, PackageConfig, StandardLibrary, TargetProfile};

#[derive(Default)]
pub(super) struct Libraries(FxHashMap<(Edition, Part, TargetProfile), Package>);

impl Libraries {
    pub(super) fn of(&mut self, db: &mut Database, config: &PackageConfig) -> Vec<Dependency> {
        if config.standard_library == StandardLibrary::None {
            return Vec::new();
        }
        // The core has no `@Config`, so its types are the same under every profile.
        let mut libraries =
            vec![self.part(db, config.edition, Part::Core, TargetProfile::default(), Vec::new())];
        if config.standard_library == StandardLibrary::Full {
            libraries.push(self.part(
                db,
                config.edition,
                Part::Standard,
                config.target_profile,
                libraries.clone(),
            ));
        }
        libraries
    }

    fn part(
        &mut self,
        db: &mut Database,
        edition: Edition,
        part: Part,
        profile: TargetProfile,
        dependencies: Vec<Dependency>,
    ) -> Dependency {
        let package = *self.0.entry((edition, part, profile)).or_insert_with(|| {
            let name = if part == Part::Core { "core" } else { "standard" };
            let package = Package::builder(
                name.to_owned(),
                edition,
                Vec::new(),
                dependencies,
                true,
                profile,
                false,
                false,
                Vec::new(),
            )
            .durability(Durability::NEVER_CHANGE)
            .files_durability(Durability::HIGH)
            .new(db);
            let files = qsa_stdlib::files(edition)
                .into_iter()
                .filter(|file| file.part == part)
                .map(|file| {
                    let path = format!("<std>/{edition}/{name}/{}.qs", file.namespace);
                    File::builder(
                        path.into(),
                        file.text.into(),
                        package,
                        Name::new(db, file.namespace),
                    )
                    .durability(Durability::NEVER_CHANGE)
                    .new(db)
                });
            let files = files.collect();
            package.set_files(db).with_durability(Durability::NEVER_CHANGE).to(files);
            package
        });
        Dependency { alias: None, package }
    }
}
